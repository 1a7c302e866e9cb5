import type { ReactNode } from 'react';
import { BadInput } from '../../../../engine/errors';
import type { RoadPreview } from '../../../../importers/road-preview';
import { sayImport } from '../../../../words/importing/say';
import { encodingFaultIn } from '../../../shared/importing/encodings';
import { explainFault } from '../../../shared/importing/explainFault';
import { asksForSystem } from '../../../shared/importing/SystemChoice';
import { useFormatter } from '../../../shared/state/formatter';
import { Select } from '../../../shared/ui/choices';
import { Callout } from '../../../shared/ui/feedback';
import { Checkbox } from '../../../shared/ui/fields';
import { plural } from '../../../shared/ui/format';
import { correctEntry, editEntry, type Entry } from '../draft';
import { middleOfBox, showBox, viewBox } from '../map/view';
import { labelsOf, type RoadPreviewState } from '../useRoadPreview';
import { BoxFields } from './BoxFields';
import { withMeaning } from './corrections';
import { EncodingField, SystemField } from './ReadingOptions';

const SPEED_UNITS = [
  { value: 'kmh', label: 'km/h' },
  { value: 'mph', label: 'mph' },
];

function Findings({
  roadPreview,
  joining,
}: {
  roadPreview: RoadPreview;
  joining?: boolean;
}): ReactNode {
  const formatter = useFormatter();
  if ('sample' in roadPreview) {
    return (
      <Callout>
        This is a large extract, so the map shows only where it has data. Cut it to your town: it
        will build sooner, and be quicker to use.
      </Callout>
    );
  }
  const { network, places } = roadPreview.city;
  const warnings = roadPreview.notices.filter(
    ({ code }) =>
      (code === 'crossings-found' && !joining) ||
      code === 'system-unstated' ||
      code === 'datum-unknown',
  );
  return (
    <>
      <p>
        It has {plural(network.edgeFrom.length, 'road')} and {plural(places.length, 'place')}.
      </p>
      {warnings.map((notice) => (
        <Callout key={notice.code} tone="warning">
          {sayImport(notice, formatter)}
        </Callout>
      ))}
    </>
  );
}

export function RoadOptions({
  entry,
  roads: { roadPreview, error },
}: {
  entry: Entry;
  roads: RoadPreviewState;
}): ReactNode {
  const { id, box, joinCrossings, preview, corrections } = entry;
  const notices = roadPreview && 'city' in roadPreview ? roadPreview.notices : [];
  const unnamed = notices.find((notice) => notice.code === 'streets-unnamed');
  const speeds = notices.find((notice) => notice.code === 'speed-unit-assumed');
  const needsSystem =
    (error instanceof BadInput && asksForSystem(error.fault)) ||
    notices.some(({ code }) => code === 'system-unstated');
  const garbled = encodingFaultIn(error);
  const has = (code: string): boolean => notices.some((notice) => notice.code === code);
  // The preview is read with the default, which joins lines that would fall apart.
  const joinsAll = joinCrossings ?? (has('crossings-joined') && !has('crossings-found'));
  const whole = roadPreview && 'city' in roadPreview ? roadPreview.city.network.box : undefined;
  const cut = (chosen: boolean): void => {
    const first = chosen ? middleOfBox(viewBox() ?? whole ?? [0, 0, 0, 0]) : undefined;
    editEntry(id, { box: first });
    if (first) showBox(first);
  };
  return (
    <>
      {garbled && !preview?.problem && <EncodingField entry={entry} fault={garbled} />}
      {Boolean(error) && !garbled && <Callout tone="error">{explainFault(error)}</Callout>}
      {roadPreview && <Findings roadPreview={roadPreview} joining={joinCrossings} />}
      {needsSystem && <SystemField entry={entry} />}
      {unnamed && (
        <Select
          className="inline-field"
          label="The streets’ names are in"
          placeholder="Choose…"
          options={unnamed.columns.first.map((value) => ({ value, label: value }))}
          value={null}
          onChange={(column) =>
            correctEntry(id, { corrections: withMeaning(corrections, column, 'name') })
          }
        />
      )}
      {speeds && (
        <Select
          className="inline-field"
          label={`The speeds in ${speeds.column} are in`}
          options={SPEED_UNITS}
          value={entry.speedUnit?.unit ?? speeds.unit}
          onChange={(unit) => editEntry(id, { speedUnit: { column: speeds.column, unit } })}
        />
      )}
      <div>
        {preview?.format?.hasShapes && (
          <Checkbox
            isSelected={joinsAll}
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
          towns={labelsOf(roadPreview)}
          onChange={(changed) => editEntry(id, { box: changed })}
        />
      )}
    </>
  );
}
