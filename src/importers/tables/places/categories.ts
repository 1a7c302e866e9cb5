import { memoised } from '../../../engine/lazy';
import { cleanText, type Row } from '../../input';
import { labelIn } from '../../input/labels';
import { spellOut } from '../../osm/place-tags';
import { CATEGORIES } from '../../osm/categories';
import { tradeAmong } from '../cells/catalogue-trades';
import { HIERARCHY_KEY, taxonomyColumns } from '../columns/overture';
import { isFeatureType } from '../columns/scores';
import type { TableReader } from '../table-reader';

/** Foursquare's columns, and those that others name as Overture does. */
const CATALOGUE = /^(categories|taxonomy|fsqcategory(labels?)?)$/;
/** The list within a record, as JSON has it, and as Python, DuckDB and Athena print it. */
const HIERARCHY_IN_RECORD = /hierarchy['"]?\s*[:=]\s*(?:array\()?\[([^\]]*)\]/;

const HOME =
  /^(home|house|casa|hogar|maison|zuhause|дом)\s*\((privat|privad|privé|частн)\p{L}*\)$|^private (home|residence|house)$|^4bf58dd8d48988d103941735$/iu;

/** Whether any of these cells has Foursquare's name or id for the category of private homes. */
export const showsPrivateHome = (cells: string[]): boolean =>
  cells.some((cell) => HOME.test(lastStep(labelIn(cell))));

/** "Bakery", from "Dining and Drinking > Bakery". */
const lastStep = (path: string): string => path.slice(path.lastIndexOf('>') + 1).trim();

/** The categories in a cell, from the widest to the narrowest. */
function stepsIn(cell: string, key: string): string[] {
  const list = HIERARCHY_KEY.test(key) ? cell : HIERARCHY_IN_RECORD.exec(cell)?.[1];
  const steps = list?.match(/\b[a-z\d_]*[a-z]\w*/g) ?? cleanText(labelIn(cell)).split('>');
  return steps.map((step) => step.trim()).filter((step) => step && step !== 'null');
}

interface Category {
  label: string;
  /** Whether it is a trade that we know. */
  isKnown?: boolean;
}

function inOurWords(steps: string[]): Category {
  const values = steps.map((step) => step.toLowerCase().replaceAll(' ', '_'));
  const last = values.at(-1);
  const trade =
    tradeAmong(values) ??
    Object.values(CATEGORIES)
      .find((list) => list.has(last))
      ?.get(last);
  if (trade) return { label: trade, isKnown: true };
  // OpenStreetMap's rarer shops are named so too.
  return { label: spellOut(steps.at(-1)?.replace(/_store$/, '_shop') ?? '') };
}

/** Reads each row's category: the first trade that a catalogue's column gives, or else the first label. */
export function categoryReader(reader: TableReader): (row: Row) => string {
  const { categories } = reader.guess;
  const ofOverture = taxonomyColumns(reader.guess);
  const readers = categories.map((column): ((cell: string) => Category) =>
    CATALOGUE.test(column.key) || ofOverture.includes(column)
      ? memoised((cell: string) => inOurWords(stepsIn(cell, column.key)))
      : (cell) => ({ label: cleanText(labelIn(cell)) }),
  );
  return (row) => {
    const found = readers
      .map((read, at) => read(reader.cell(row, categories[at].index)))
      .filter(({ label }) => label && !(categories.length > 1 && isFeatureType(label)));
    return (found.find(({ isKnown }) => isKnown) ?? found[0])?.label ?? '';
  };
}
