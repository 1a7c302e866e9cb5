import { ArrowLeft, ArrowRight, Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { attempt } from '../../../features/library/cityActions';
import { downloadCityFile } from '../../../features/library/keepCity';
import { TradeQuestion } from '../../../features/trade/TradeQuestion';
import { categoriesOf } from '../../../shared/city/categories';
import { CityMap } from '../../../shared/map/CityMap';
import { useScenario, useWorkspace } from '../../../shared/state/workspace';
import { canGetResidents, ResidentsButton } from '../../../shared/towns/ResidentsOffer';
import { setTownTask } from '../../../shared/towns/task';
import { Button, IconButton } from '../../../shared/ui/Button';
import { Checkbox } from '../../../shared/ui/fields';
import { plural } from '../../../shared/ui/format';
import { backToFiles, type Finished } from '../building';
import { Dots } from '../map/Dots';
import { PageHeading } from '../PageHeading';
import { finishImport } from './finish';
import { Notices } from './Notices';
import { Summary } from './Summary';
import { TableReports } from './TableReports';
import { fitsInto, inTodaysIds, isBlank } from './withStoresOf';

const countPools = (count: number): string => plural(count, 'pool of homes', 'pools of homes');

function whatIsTagged({ positive, negative, ownPlaces }: Scenario): string {
  const places = positive.length + negative.length - ownPlaces.length;
  if (ownPlaces.length === 0) return plural(places, 'place');
  const pools = countPools(ownPlaces.length);
  return places > 0 ? `${plural(places, 'place')} and ${pools}` : pools;
}

function ReportMap({ built: { city, report, scenario }, base }: Finished): ReactNode {
  const [before, added] = useMemo(() => {
    const had = report.places.total - report.places.added;
    const ids = new Set(report.stores?.matched.map(({ id }) => id));
    const older = city.places.slice(0, had);
    const matched = older.filter(({ id }) => ids.has(id));
    return [older, [...matched, ...city.places.slice(had), ...(scenario?.ownPlaces ?? [])]];
  }, [city, report, scenario]);
  const pools = scenario?.ownPlaces.length ?? 0;
  const matched = report.stores?.matched.length ?? 0;
  return (
    <div className="import-preview">
      <div className="import-map">
        <CityMap city={city} label="Map of the city">
          <Dots points={before} />
          <Dots points={added} loud />
          <p className="map-caption card small">
            {plural(report.places.added, base ? 'new place' : 'place')}
            {base && matched > 0 && `, ${plural(matched, 'store')} matched`}
            {pools > 0 && `, ${countPools(pools)}`}
          </p>
        </CityMap>
      </div>
    </div>
  );
}

/** What the build read, matched and skipped. The city is stored only when the user goes on. */
export function Report(finished: Finished): ReactNode {
  const { built, base } = finished;
  const { city, report, scenario, file } = built;
  const open = useScenario();
  const isOpen = useWorkspace(({ cityId }) => cityId === base?.id) && !isBlank(open);
  const hasOurs = Boolean(scenario?.mine.length);
  const canMerge = isOpen && (!hasOurs || fitsInto(inTodaysIds(city, open), scenario!));
  // Rivals with their sizes belong beside the stores of ours that are there already.
  const [merging, setMerging] = useState(hasOurs || Boolean(report.stores && open.mine.length > 0));
  const [busy, setBusy] = useState(false);
  const finish = async (trade?: string): Promise<City | null> => {
    setBusy(true);
    const kept = await attempt(`keep ${file.name}`, () =>
      finishImport(finished, merging && canMerge, trade),
    );
    setBusy(false);
    return kept;
  };
  const getResidents = async (): Promise<void> => {
    const kept = !busy && (await finish());
    if (kept) setTownTask({ kind: 'residents', meta: kept.meta });
  };
  const notices = <Notices notices={report.notices} baseId={base?.id} />;
  return (
    <div className="import-files import-report">
      <section className="import-panel" aria-label="Report" tabIndex={0}>
        <div className="stack import-block">
          <PageHeading>{city.meta.name} is ready</PageHeading>
          <p className="muted small">Until you keep it, closing or reloading this page loses it.</p>
          {!base && !scenario && categoriesOf(city).length > 0 && (
            <div className="import-trade stack">
              <TradeQuestion city={city} onChoose={(trade) => busy || void finish(trade)} />
              <p className="field-hint">
                One word keeps the city and finds a site. You can also skip this.
              </p>
            </div>
          )}
          <Summary city={city} report={report}>
            {canGetResidents(city) && (
              <ResidentsButton onPress={() => void getResidents()}>
                Keep it, with modelled residents
              </ResidentsButton>
            )}
          </Summary>
          {scenario && !hasOurs && <p>{whatIsTagged(scenario)} will come in tagged.</p>}
          {hasOurs && isOpen && !canMerge && (
            <p className="user-text">
              The stores will go into a new scenario, and “{open.name}” stays as it is.
            </p>
          )}
          {scenario && canMerge && (
            <Checkbox isSelected={merging} onChange={setMerging}>
              <span className="user-text">Tag them in “{open.name}”, not in a new scenario</span>
            </Checkbox>
          )}
        </div>
        {/* What is amiss with the stores' figures matters more than how the columns were read. */}
        {report.stores && notices}
        <TableReports tables={report.tables} />
        {!report.stores && notices}
      </section>
      <ReportMap {...finished} />
      <div className="import-foot row">
        <Button icon={ArrowLeft} isDisabled={busy} onPress={backToFiles}>
          Back
        </Button>
        <IconButton
          label="Save as a file"
          icon={Download}
          variant="plain"
          onPress={() => downloadCityFile(file)}
        />
        <Button variant="primary" className="grow" isPending={busy} onPress={() => void finish()}>
          {hasOurs ? 'Keep it and review the stores' : 'Keep it and start tagging'} <ArrowRight />
        </Button>
      </div>
    </div>
  );
}
