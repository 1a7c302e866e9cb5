import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useCover } from '../../features/export/document/cover';
import { CoverFields } from '../../features/export/document/CoverFields';
import { DisclosureChoice } from '../../features/export/document/DisclosureChoice';
import { asFile, frontOf } from '../../features/export/document/saving';
import { SaveStep, type Saved } from '../../features/export/SaveStep';
import { photographForPage } from '../../features/export/still/photograph';
import { Scaled } from '../../features/export/still/Scaled';
import { StillMap } from '../../features/export/still/StillMap';
import { overviewOf } from '../../features/export/still/views';
import { useCity } from '../../shared/city/useCity';
import { USUAL_DISCLOSURE } from '../../shared/findings/disclosure';
import { type MapHandle, useMap } from '../../shared/map/context';
import { scenarioName } from '../../shared/scenario/names';
import { useSettings } from '../../shared/state/settings';
import { Dialog } from '../../shared/ui/Dialog';
import { MapLink } from './MapLink';
import { discloseSummary, LETTERS, type Summary } from './summary';
import { writeComparison } from './writeComparison';

/** Their sizes on the printed page, in pixels. */
const [EACH, BOTH] = [
  [347, 310],
  [702, 310],
] as const;

function Linked({ link }: { link: MapLink }): ReactNode {
  const { map } = useMap();
  useEffect(() => link.add(map), [link, map]);
  return null;
}

interface Props {
  summary: Summary;
  onClose: () => void;
}

export default function ComparisonDialog({ summary, onClose }: Props): ReactNode {
  const city = useCity();
  // Here A and B are the scenarios, so the premises' letters stay off the maps.
  const [pair] = useState(() => summary.pair.map((findings) => ({ ...findings, entries: [] })));
  const names = pair.map(({ scenario }) => scenarioName(scenario));
  const cover = useCover(names.join(' or '));
  const [disclosure, setDisclosure] = useState(USUAL_DISCLOSURE);
  const [view] = useState(() => overviewOf(city, ...pair));
  const [link] = useState(() => new MapLink());
  const handles = [useRef<MapHandle>(null), useRef<MapHandle>(null)];

  async function make(): Promise<Saved> {
    const front = await frontOf(city, cover);
    const maps = await Promise.all(
      handles.flatMap(({ current }, side) =>
        current ? photographForPage(current, pair[side], `${LETTERS[side]} · ${names[side]}`) : [],
      ),
    );
    const told = discloseSummary({ ...summary, pair }, disclosure);
    const html = writeComparison(front, told, maps, useSettings.getState().units);
    return asFile(front, 'comparison', html);
  }

  return (
    <Dialog wide title="Report of the comparison" onClose={onClose}>
      <SaveStep thing="report" make={make} onClose={onClose}>
        <CoverFields cover={cover} />
        <DisclosureChoice findings={pair} value={disclosure} onChange={setDisclosure} />
        <Scaled size={BOTH}>
          {LETTERS.map((letter, side) => (
            <StillMap
              key={letter}
              ref={handles[side]}
              label={`Map of ${letter} for the report`}
              theme="light"
              findings={pair[side]}
              size={EACH}
              view={view}
            >
              <Linked link={link} />
            </StillMap>
          ))}
        </Scaled>
        <p className="muted small">Move either map to frame both.</p>
      </SaveStep>
    </Dialog>
  );
}
