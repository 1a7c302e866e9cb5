import type { City } from '../../../engine/city/types';
import { gatherFindings } from '../../shared/findings/findings';
import { fileName } from '../../shared/scenario/names';
import { getScenario } from '../../shared/state/workspace';
import { download } from '../../shared/ui/download';
import { FORMATS } from './formats';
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
