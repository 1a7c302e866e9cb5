import { type ReactNode, type RefObject, useImperativeHandle } from 'react';
import { useCity } from '../../../shared/city/useCity';
import { framing } from '../../../shared/findings/effects';
import type { Findings } from '../../../shared/findings/findings';
import { FindingsLayers } from '../../../shared/findings/FindingsLayers';
import { lookOf } from '../../../shared/findings/premises/entries';
import { CityMap } from '../../../shared/map/CityMap';
import { type MapHandle, useMap } from '../../../shared/map/context';
import { LetterRoom } from '../../../shared/map/layers/LetterRoom';
import { MapMarker } from '../../../shared/map/MapMarker';
import { boxAround } from '../../../shared/map/projection';

/** Its size on the printed page, in pixels. */
const [WIDTH, HEIGHT] = [720, 470];
const DIALOG_MARGINS = 72;

interface Props {
  findings: Findings;
  handle: RefObject<MapHandle | null>;
}

function HandOver({ handle }: Pick<Props, 'handle'>): ReactNode {
  const own = useMap();
  useImperativeHandle(handle, () => own, [own]);
  return null;
}

/** The map as the report will have it: light, and the same size whatever the screen. */
export function ReportMap({ findings, handle }: Props): ReactNode {
  const city = useCity();
  const { solution } = findings;
  const premises = findings.entries.filter(({ spot }) => spot);
  const scale = Math.min(1, (innerWidth - DIALOG_MARGINS) / WIDTH);
  const around = findings.effects ? framing(findings.effects) : findings.pulls.places;
  const view = boxAround([...solution.sites, ...around, ...premises]);
  return (
    <div className="report-frame" style={{ height: HEIGHT * scale }}>
      <div style={{ width: WIDTH, height: HEIGHT, transform: `scale(${scale})` }}>
        <CityMap city={city} label="Map for the report" theme="light" view={view}>
          <FindingsLayers findings={findings} />
          <LetterRoom premises={findings.scenario.shortlist} />
          {premises.map((entry) => (
            <MapMarker key={entry.letter} at={entry}>
              <span className={`letter ${lookOf(entry)}`}>{entry.letter}</span>
            </MapMarker>
          ))}
          <HandOver handle={handle} />
        </CityMap>
      </div>
    </div>
  );
}
