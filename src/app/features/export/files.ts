import type { City } from '../../../engine/city/types';
import { nameNewStores } from '../../../words/nouns';
import { nameMode } from '../../../words/travel';
import { gatherFindings } from '../../shared/findings/findings';
import { fileName, scenarioName } from '../../shared/scenario/names';
import { useSettings } from '../../shared/state/settings';
import { getScenario } from '../../shared/state/workspace';
import { download } from '../../shared/ui/download';
import { formatCorner } from '../../shared/ui/format';
import { usePlanView } from '../../shared/view/planView';
import { FORMATS } from './formats';
import { takePicture } from './picture/picture';
import { TABLES } from './tables';

export async function exportTable(
  city: City,
  table: keyof typeof TABLES,
  format: keyof typeof FORMATS,
): Promise<void> {
  const scenario = getScenario();
  const rows = TABLES[table](city, await gatherFindings({ city, scenario }));
  const { type, write } = FORMATS[format];
  download(fileName(scenario, `-${table}.${format}`), new Blob([write(rows, city)], { type }));
}

/** The Plan map as it is on screen. */
export async function exportPicture(city: City): Promise<void> {
  const scenario = getScenario();
  const findings = await gatherFindings({ city, scenario });
  const { handle, backgroundCredit, showAllowed, showResidents } = usePlanView.getState();
  if (!handle) throw new Error('There is no map to make a picture of.');
  const { showTint, showPruning, units } = useSettings.getState();
  const { sites, together } = findings.solution;
  const best = sites
    .slice(0, 1)
    .map((site) =>
      together ? nameNewStores(sites.length, scenario.trade) : `Best site: ${formatCorner(site)}`,
    );
  const picture = await takePicture(handle, findings, {
    title: [scenarioName(scenario), city.meta.name, ...best, ...nameMode(scenario)].join(' · '),
    credit: backgroundCredit,
    units,
    showTint,
    showPruning,
    showAllowed,
    showResidents: showResidents ?? scenario.residents > 0,
  });
  const image = await new Promise<Blob | null>((done) => picture.toBlob(done));
  if (!image) throw new Error('The picture is too large for this browser. Try a smaller window.');
  download(fileName(scenario, '-map.png'), image);
}
