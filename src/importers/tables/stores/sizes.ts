import { median } from '../../../engine/customers/statistics';
import { columnWords } from '../../input';
import type { TableReader } from '../table-reader';
import { readFigures, warnOf } from './figures';
import { type AreaUnit, nameStores } from '../store-messages';
import type { StoreRow, StoreTable } from './types';

const SQUARE_FEET_IN_METRE = 1 / 0.3048 ** 2;
/** Two groups of sizes look like two units if their medians are this far apart, with a gap between. */
const TWO_UNITS = { least: 7.5, most: 15.5, gap: 3, stores: 4 };

/** These test a text as `columnWords` gives it. */
const UNITS: [AreaUnit, RegExp][] = [
  ['ft2', /\b((sq|square) ?(ft|f|feet|foot|footage)|ft 2|s ?f|ft|feet|pies)\b/],
  ['m2', /\b((sq|square) ?m|m(ts?)? 2|m|qm|met(re|er|ro)s?|quadratmeter)\b|(^| )(кв м|м 2)/],
];

export function unitIn(text: string): AreaUnit | undefined {
  const words = columnWords(text.normalize('NFKC'));
  return UNITS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** "1,200 sq ft" without its unit. A unit that we do not know stays, so that the cell is no number. */
export function bareSize(cell: string): string {
  const at = cell.search(/[\p{L}㎡]/u);
  return at > 0 && unitIn(cell.slice(at)) ? cell.slice(0, at).trim() : cell;
}

/** Each row's size, and its unit by the cell, the unit column or the heading. */
export function readSizes(
  reader: TableReader,
  cells: { size: string; unit: string }[],
): Pick<StoreRow, 'size' | 'sizeUnit'>[] {
  const { guess, table } = reader;
  const { name = '', index = -1 } = guess.column('size') ?? {};
  const ofHeading = unitIn(`${name} ${table.descriptions?.[index] ?? ''}`);
  const texts = cells.map(({ size }) => bareSize(size));
  return readFigures(reader, 'size', texts).map((size, at) => {
    const { size: cell, unit } = cells[at];
    const sizeUnit = unitIn(cell) ?? (unit ? unitIn(unit) : ofHeading);
    return { size: size !== undefined && unit && !sizeUnit ? NaN : size, sizeUnit };
  });
}

/** The larger of two groups of sizes that lie as far apart as square feet and square metres do. */
function inOtherUnit(stores: StoreRow[]): StoreRow[] {
  const sorted = stores.toSorted((a, b) => a.size! - b.size!);
  const sizes = sorted.map(({ size }) => size!);
  if (sizes.length < TWO_UNITS.stores) return [];
  const gaps = sizes.map((size, at) => size / (sizes[at - 1] ?? size));
  const cut = gaps.indexOf(gaps.reduce((a, b) => Math.max(a, b)));
  if (gaps[cut] < TWO_UNITS.gap) return [];
  const ratio = median(sizes.slice(cut)) / median(sizes.slice(0, cut));
  if (ratio < TWO_UNITS.least || ratio > TWO_UNITS.most) return [];
  const [small, large] = [sorted.slice(0, cut), sorted.slice(cut)];
  // Hypermarkets really are ten times the size of the same owner's corner shops.
  const formats = new Set(small.map(({ format }) => format));
  const owners = new Set(small.map(({ isOurs }) => isOurs));
  const isExplained = large.every(
    ({ format, isOurs }) => !formats.has(format) && owners.has(isOurs),
  );
  return isExplained || stores.every(({ sizeUnit }) => sizeUnit) ? [] : large;
}

/** Brings the sizes of all the tables into the unit that most have, and names what is in doubt. */
export function settleSizes(tables: StoreTable[]): void {
  const sized = (): StoreRow[] =>
    tables.flatMap(({ stores }) => stores).filter(({ size }) => size! > 0);
  const [metres, feet] = (['m2', 'ft2'] as const).map(
    (each) => sized().filter(({ sizeUnit }) => sizeUnit === each).length,
  );
  const unit: AreaUnit = feet > metres ? 'ft2' : 'm2';
  const factor = unit === 'ft2' ? SQUARE_FEET_IN_METRE : 1 / SQUARE_FEET_IN_METRE;
  for (const { reader, stores } of tables) {
    const unusable = stores.filter(({ size = 1 }) => !(size > 0));
    const mixed = stores.filter(({ size }) => size! > 0 && metres > 0 && feet > 0);
    const bare = mixed.filter(({ sizeUnit }) => !sizeUnit);
    const converted = mixed.filter(({ sizeUnit = unit }) => sizeUnit !== unit);
    for (const store of [...unusable, ...bare]) store.size = undefined;
    for (const store of converted) store.size = Number((store.size! * factor).toPrecision(5));
    warnOf(reader, 'sizes-unusable', unusable);
    warnOf(reader, 'sizes-without-unit', bare);
    if (converted.length > 0)
      reader.warn({ code: 'sizes-converted', stores: nameStores(converted), unit });
  }
  const doubted = new Set(inOtherUnit(sized()));
  for (const { reader, stores } of tables) {
    const large = stores.filter((store) => doubted.has(store));
    warnOf(reader, 'sizes-in-two-groups', large);
  }
}
