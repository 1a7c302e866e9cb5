import type { City } from '../../../engine/city/types';
import { disclose, USUAL_DISCLOSURE } from '../../shared/findings/disclosure';
import { gatherFindings } from '../../shared/findings/findings';
import { fileName } from '../../shared/scenario/names';
import { ask, type Request } from '../../shared/solver/bridge';
import { getScenario } from '../../shared/state/workspace';
import { download } from '../../shared/ui/download';
import { FORMATS } from './formats';
import { type Row, withSameColumns } from './row';
import { TABLES } from './tables';

type Table = keyof typeof TABLES;

/** Adds each of the residents' columns. The prefix keeps their names from ours. */
async function withProfile(request: Request, row: Row): Promise<Row> {
  if (!row.catchment || !request.city.residents?.columns?.length) return row;
  const profile = await ask(request, 'profile', [row.catchment.position], row.catchment.limit);
  const figures = (profile?.columns ?? []).map(({ name, here }) => [
    `profile_${name}`,
    here && Number(here.toPrecision(7)),
  ]);
  return { ...row, fields: { ...row.fields, ...Object.fromEntries(figures) } };
}

export async function gatherTable(request: Request, table: Table, sales = false): Promise<Row[]> {
  const findings = disclose(await gatherFindings(request), { ...USUAL_DISCLOSURE, sales });
  const rows = TABLES[table](request.city, findings);
  return withSameColumns(await Promise.all(rows.map((row) => withProfile(request, row))));
}

export async function exportTable(
  city: City,
  table: Table,
  format: keyof typeof FORMATS,
  sales = false,
): Promise<void> {
  const scenario = getScenario();
  const rows = await gatherTable({ city, scenario }, table, sales);
  const { type, write } = FORMATS[format];
  const name = fileName(scenario, `-${table}${sales ? '-with-sales' : ''}.${format}`);
  download(name, new Blob([write(rows, city)], { type }));
}
