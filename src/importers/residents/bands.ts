// Which bands of a raster count its residents, and in what unit.
import { columnKey, columnWords, excerptOf } from '../input';
import type { Band } from '../layers/types';
import { countsPeople } from '../tables/columns/counts';
import type { Corrections, CountUnit } from '../tables/types';
import { ResidentsError } from './messages';
import { isPart, isTotal, latestOf, partsOf, partsOfWhole } from './parts';
import { clearestOf, unitIn, unitInFileName } from './units';

export interface CountBands {
  bands: Band[];
  unit: CountUnit;
}

export const labelOfBand = ({ name, index }: Band): string => name || String(index + 1);

function chooseBands(file: string, bands: Band[], { columns = {}, addUp }: Corrections): Band[] {
  const labels = bands.map(labelOfBand);
  const unclear = new ResidentsError({
    code: 'parts-unclear',
    file,
    of: 'bands',
    labels: excerptOf(labels, 12),
  });
  const given = Object.keys(columns)
    .filter((name) => columns[name] === 'count')
    .map(
      (name) =>
        bands.find((band) => band.name && columnKey(band.name) === columnKey(name)) ??
        bands.find(({ index }) => index + 1 === Number(name)),
    );
  if (given.includes(undefined)) throw unclear;
  if (given.length > 0) return [...new Set(given as Band[])];
  if (addUp || bands.length === 1) return bands;

  const parts = partsOf(bands.map(({ name }) => name));
  const isYear = (at: number): boolean =>
    parts[at].year !== undefined && /^(y|year)?$/.test(parts[at].stem);
  const wholes = bands.filter(
    ({ name }, at) =>
      !isPart(parts[at]) && (isTotal(name) || countsPeople(columnWords(name)) || isYear(at)),
  );
  const yearOf = (band: Band): number => parts[bands.indexOf(band)].year ?? 0;
  const latest = wholes.filter((band) => yearOf(band) === latestOf(wholes.map(yearOf)));
  const added = partsOfWhole(parts)?.map((at) => bands[at]);
  const found =
    [latest.filter(({ name }) => isTotal(name)), latest].find(({ length }) => length === 1) ??
    added;
  if (found) return found;
  throw unclear;
}

/** Refuses a raster whose labels leave either in doubt. */
export function countBandsOf(file: string, all: Band[], corrections: Corrections): CountBands {
  const bands = chooseBands(file, all, corrections);
  const [{ name, unit: ownUnit }] = bands;
  const stated = clearestOf([unitIn(ownUnit), unitIn(name), unitInFileName(file)]);
  const unit = corrections.counts ?? stated ?? 'people';
  if (unit !== 'unclear') return { bands, unit };
  throw new ResidentsError({
    code: 'unit-unclear',
    file,
    label: [ownUnit, name].find(unitIn) ?? file,
  });
}
