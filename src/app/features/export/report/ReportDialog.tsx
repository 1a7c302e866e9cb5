import { type ReactNode, useMemo, useRef, useState } from 'react';
import { NETWORK_WORDS } from '../../../../words/chain-report';
import { nameMoves } from '../../../../words/closures';
import { usualRadius } from '../../../shared/city/distanceSteps';
import { useCity } from '../../../shared/city/useCity';
import { hasAnswer } from '../../../shared/findings/answer';
import { bandsUpTo } from '../../../shared/findings/bands';
import { disclose, USUAL_DISCLOSURE } from '../../../shared/findings/disclosure';
import type { Findings } from '../../../shared/findings/findings';
import type { MapHandle } from '../../../shared/map/context';
import { PlaceDots } from '../../../shared/map/layers/PlaceDots';
import { messageOf } from '../../../shared/state/formatter';
import { useSettings } from '../../../shared/state/settings';
import { ResidentsOffer } from '../../../shared/towns/ResidentsOffer';
import { Segmented, Select } from '../../../shared/ui/choices';
import { Callout } from '../../../shared/ui/feedback';
import { usePlanView } from '../../../shared/view/planView';
import { useCover } from '../document/cover';
import { CoverFields } from '../document/CoverFields';
import { DisclosureChoice } from '../document/DisclosureChoice';
import { asFile, frontOf } from '../document/saving';
import { SaveStep, type Saved } from '../SaveStep';
import { photographForPage } from '../still/photograph';
import { Scaled } from '../still/Scaled';
import { StillMap } from '../still/StillMap';
import { closeUpOf, overviewOf } from '../still/views';
import { FindingsDialog } from '../FindingsDialog';
import { nameCloseUp, subjectsOf } from './close-up';
import { gatherEvidence } from './evidence';
import { useChainPages } from './useChainPages';
import { writeReport } from './writeReport';

/** Their sizes on the printed page, in pixels. */
const [OVERVIEW, CLOSE_UP, BOTH] = [
  [400, 440],
  [295, 440],
  [703, 440],
] as const;

const FRAMED = [
  { value: 'answer', label: NETWORK_WORDS.ofAnswer },
  { value: 'network', label: NETWORK_WORDS.ofNetwork },
] as const;

function Composer({ findings, onClose }: { findings: Findings; onClose: () => void }): ReactNode {
  const city = useCity();
  const { scenario, solution, searched } = findings;
  const cover = useCover(scenario.name || (solution.closing ? nameMoves(solution) : 'A new store'));
  const [disclosure, setDisclosure] = useState(USUAL_DISCLOSURE);
  const [subjects] = useState(() => subjectsOf(city, solution));
  const [near, setNear] = useState(subjects[usePlanView.getState().siteRank - 1] ?? subjects[0]);
  const [whole] = useState(() => overviewOf(city, findings));
  const network = useChainPages(findings);
  const [framed, setFramed] = useState<(typeof FRAMED)[number]['value']>('answer');
  const overview = useRef<MapHandle>(null);
  const closeUp = useRef<MapHandle>(null);

  // Up close a territory is a wash over the whole frame, and a line to a rival passes for a street.
  const bare = useMemo(
    () => ({ ...findings, effects: undefined, residents: undefined }),
    [findings],
  );

  async function make(): Promise<Saved> {
    const { units } = useSettings.getState();
    const radius = scenario.reach ?? usualRadius(city.network, scenario.travel, units);
    const limits =
      usePlanView.getState().catchment ?? bandsUpTo(radius, searched.network.unit, units);
    const [front, evidence] = await Promise.all([
      frontOf(city, cover),
      gatherEvidence(city, findings, limits),
    ]);
    const maps = await Promise.all(
      [
        overview.current && photographForPage(overview.current, findings, 'Overview'),
        closeUp.current &&
          photographForPage(
            closeUp.current,
            findings,
            nameCloseUp(closeUp.current, [near, ...subjects]),
          ),
      ].filter((taken) => taken !== null),
    );
    const networkMaps = await network.photograph();
    const told = disclose(findings, disclosure);
    return asFile(
      front,
      'report',
      writeReport({ ...told, ...front, ...evidence, units, maps, networkMaps }, network.pages),
    );
  }

  function lookAt(at: number): void {
    setNear(subjects[at]);
    closeUp.current?.map.jumpTo(closeUpOf(city.network, subjects[at]));
  }

  return (
    <SaveStep thing="report" make={network.isPending ? null : make} onClose={onClose}>
      <CoverFields cover={cover} />
      <DisclosureChoice findings={[findings]} value={disclosure} onChange={setDisclosure} />
      {network.map && (
        <Segmented
          label={NETWORK_WORDS.framing}
          options={FRAMED}
          value={framed}
          onChange={setFramed}
        />
      )}
      <div className="stills">
        <div inert={framed !== 'answer'}>
          <Scaled size={BOTH}>
            <StillMap
              findings={findings}
              theme="light"
              ref={overview}
              label="Overview"
              size={OVERVIEW}
              view={whole}
            />
            <StillMap
              findings={bare}
              theme="light"
              ref={closeUp}
              label="Close-up"
              size={CLOSE_UP}
              view={closeUpOf(city.network, near)}
            >
              <PlaceDots />
            </StillMap>
          </Scaled>
        </div>
        <div inert={framed !== 'network'}>{network.map}</div>
      </div>
      {network.error && <Callout tone="error">{messageOf(network.error)}</Callout>}
      <div className="export-fields">
        <p className="muted small">
          Move a map to frame it. The report is one file, which opens in any browser and prints on
          A4 or Letter.
        </p>
        {subjects.length > 1 && (
          <Select
            label="Close-up of"
            value={subjects.indexOf(near)}
            options={subjects.map(({ option }, at) => ({ value: at, label: option }))}
            onChange={lookAt}
          />
        )}
      </div>
      <ResidentsOffer />
    </SaveStep>
  );
}

export default function ReportDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FindingsDialog title="Report" onClose={onClose}>
      {(findings) =>
        hasAnswer(findings.solution) ? (
          <Composer findings={findings} onClose={onClose} />
        ) : (
          <Callout tone="warning">There is no best site to report on.</Callout>
        )
      }
    </FindingsDialog>
  );
}
