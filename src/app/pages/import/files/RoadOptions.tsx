import type { ReactNode } from 'react';
import type { Sketch } from '../../../../importers/sketch';
import { sayImport } from '../../../../words/importing/say';
import { useVoice } from '../../../shared/state/voice';
import { Callout } from '../../../shared/ui/feedback';
import { Checkbox } from '../../../shared/ui/fields';
import { plural } from '../../../shared/ui/format';
import { editEntry, type Entry } from '../draft';
import { middleOfBox, showBox, viewBox } from '../map/view';
import { labelsOf, type SketchState } from '../useSketch';
import { BoxFields } from './BoxFields';

function Findings({ sketch, joining }: { sketch: Sketch; joining: boolean }): ReactNode {
  const voice = useVoice();
  if ('survey' in sketch) {
    return (
      <Callout>
        This is a large extract, so the map shows only where it has data. Cut it to your town: it
        will build sooner, and be quicker to use.
      </Callout>
    );
  }
  const { network, places } = sketch.city;
  const crossings = sketch.notices.find(({ code }) => code === 'crossings-found');
  return (
    <>
      <p>
        It has {plural(network.edgeFrom.length, 'road')} and {plural(places.length, 'place')}.
      </p>
      {crossings && !joining && <Callout tone="warning">{sayImport(crossings, voice)}</Callout>}
    </>
  );
}

export function RoadOptions({
  entry,
  roads: { sketch, fault },
}: {
  entry: Entry;
  roads: SketchState;
}): ReactNode {
  const { id, box, joinCrossings = false, preview } = entry;
  const whole = sketch && 'city' in sketch ? sketch.city.network.box : undefined;
  const cut = (chosen: boolean): void => {
    const first = chosen ? middleOfBox(viewBox() ?? whole ?? [0, 0, 0, 0]) : undefined;
    editEntry(id, { box: first });
    if (first) showBox(first);
  };
  return (
    <>
      {fault && <Callout tone="error">{fault}</Callout>}
      {sketch && <Findings sketch={sketch} joining={joinCrossings} />}
      <div>
        {(preview?.format === 'geojson-lines' || preview?.format === 'geojson') && (
          <Checkbox
            isSelected={joinCrossings}
            onChange={(chosen) => editEntry(id, { joinCrossings: chosen })}
          >
            Join lines that cross or nearly meet, except at bridges and tunnels
          </Checkbox>
        )}
        <Checkbox isSelected={box !== undefined} onChange={cut}>
          Cut it to a box
        </Checkbox>
      </div>
      {box && (
        <BoxFields
          box={box}
          towns={labelsOf(sketch)}
          onChange={(changed) => editEntry(id, { box: changed })}
        />
      )}
    </>
  );
}
