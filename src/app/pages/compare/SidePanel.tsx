import '../../shared/findings/legend/keys.css';
import type { UseQueryResult } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { Box } from '../../../engine/network/types';
import type { Site } from '../../../engine/solution/types';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { WHAT_IF_WORDS } from '../../../words/closures';
import { RESULT_WORDS } from '../../../words/comparing';
import { showView, useAwaitedView } from '../../features/share/view';
import { useCity } from '../../shared/city/useCity';
import type { Findings } from '../../shared/findings/findings';
import { FindingsLayers } from '../../shared/findings/FindingsLayers';
import { legendOf } from '../../shared/findings/legend/drawn';
import { KeyList } from '../../shared/findings/legend/KeyList';
import { keysAmong } from '../../shared/findings/legend/keys';
import { dot } from '../../shared/findings/legend/signs';
import { CityMap } from '../../shared/map/CityMap';
import { useMap } from '../../shared/map/context';
import { SitePins } from '../../shared/map/layers/SitePins';
import { MapMarker } from '../../shared/map/MapMarker';
import { PALETTES } from '../../shared/map/palette';
import { scenarioName } from '../../shared/scenario/names';
import { navigate } from '../../shared/state/route';
import { useSettings, useTheme } from '../../shared/state/settings';
import { messageOf } from '../../shared/state/formatter';
import { selectScenario, useWorkspace } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Select } from '../../shared/ui/choices';
import { frameSites } from './frameSites';
import type { MapLink } from './MapLink';
import { answerOf } from './summary';

function Linked({ link, box }: { link: MapLink; box: Box }): ReactNode {
  const { map, city } = useMap();
  const start = useEffectEvent(() => {
    const { view } = useAwaitedView.getState();
    if (view) showView(map, view);
    else frameSites(map, city, box);
    useAwaitedView.setState({ view: undefined });
  });
  useEffect(() => {
    if (!link.first) start();
    return link.add(map);
  }, [link, map]);
  return null;
}

function headingOf(findings?: Findings): string {
  const { closing, together } = findings?.solution ?? {};
  const heading = closing ? RESULT_WORDS.plan : together ? 'Placed together' : 'Best site';
  return findings && hasWhatIf(findings.scenario) ? `${WHAT_IF_WORDS.title} · ${heading}` : heading;
}

function statusOf({ data, error }: UseQueryResult<Findings>): string {
  if (data) return answerOf(data);
  return error ? messageOf(error) : 'Searching…';
}

interface Props {
  letter: 'A' | 'B';
  id: string;
  onChoose: (id: string) => void;
  findings: UseQueryResult<Findings>;
  /** The other scenario's new stores, unless it chose the same site. */
  otherSites: Site[];
  /** Unknown until both scenarios are solved. */
  view?: Box;
  link: MapLink;
}

/** One of the two scenarios: its name, its answer and its map. */
export function SidePanel(props: Props): ReactNode {
  const { letter, id, findings, otherSites, view } = props;
  const city = useCity();
  const scenarios = useWorkspace((workspace) => workspace.scenarios);
  const other = letter === 'A' ? 'B' : 'A';
  const palette = PALETTES[useTheme()];
  const units = useSettings((settings) => settings.units);
  const own = findings.data?.solution;
  const elsewhere = otherSites.filter(
    (site) => !own?.together || !own.sites.some(({ x, y }) => x === site.x && y === site.y),
  );

  const edit = (): void => {
    selectScenario(id);
    navigate('/');
  };
  return (
    <section className="compare-side" aria-label={`Scenario ${letter}`}>
      <div className="row">
        <span className="side-letter" aria-hidden>
          {letter}
        </span>
        <Select
          className="grow"
          label={`Scenario ${letter}`}
          hideLabel
          value={id}
          options={scenarios.map((one) => ({ value: one.id, label: scenarioName(one.scenario) }))}
          onChange={props.onChoose}
        />
        <Button icon={Pencil} aria-label={`Edit ${letter}`} onPress={edit}>
          Edit
        </Button>
      </div>
      <div className="compare-map">
        {view && (
          <CityMap city={city} label={`Map of scenario ${letter}`} view={view}>
            <Linked link={props.link} box={view} />
            {findings.data && <FindingsLayers findings={findings.data} />}
            {own && <SitePins solution={own} />}
            {elsewhere.map((site) => (
              <MapMarker key={site.rank} at={site}>
                <span
                  className="other-site"
                  role="img"
                  aria-label={
                    otherSites.length > 1
                      ? `Store ${site.rank} of ${other}`
                      : `Best site of ${other}`
                  }
                >
                  <span>{otherSites.length > 1 ? `${other}${site.rank}` : `${other}’s best`}</span>
                </span>
              </MapMarker>
            ))}
          </CityMap>
        )}
        <p className="compare-answer card">
          <span className="small">{headingOf(findings.data)}</span>{' '}
          <strong>{statusOf(findings)}</strong>
        </p>
      </div>
      {findings.data && (
        <div role="group" aria-label={`Legend of ${letter}`}>
          <KeyList
            keys={[
              ...legendOf(city, palette, findings.data, units, { entries: [] }),
              ...keysAmong([[elsewhere[0], `${other}’s choice`, dot(palette.strongLabel)]]),
            ]}
          />
        </div>
      )}
    </section>
  );
}
