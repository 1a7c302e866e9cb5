import { isNumber, parseNumber } from '../../input';
import { parseDegrees } from '../cells/coordinates';
import { type Column, mostly } from './samples';

/** Two columns of one position have the same name but for these parts. */
const AXES = [
  {
    meanings: ['lon', 'lat'],
    parts: [/long(itud[eo]?)?|lng|lon/, /lat(itud[eo]?)?/],
    holds: (cell: string) => Math.abs(parseDegrees(cell)) <= 180,
  },
  {
    meanings: ['x', 'y'],
    parts: [
      /\b(x|e|east(ing)?s?|este|ost|rechts|rw)(?=\b|[ck]oord|wert)|(?<=[ck]oord|utm|cent)x\b/,
      /\b(y|n|north(ing)?s?|norte|nord|hoch|hw)(?=\b|[ck]oord|wert)|(?<=[ck]oord|utm|cent)y\b/,
    ],
    holds: isNumber,
  },
] as const;

interface Pair {
  meanings: (typeof AXES)[number]['meanings'];
  columns: [Column, Column];
}

/** Pairs such as INTPTLON and INTPTLAT, or centroid_x and centroid_y. Degrees come first. */
export function namedPairs(columns: Column[]): Pair[] {
  return AXES.flatMap(({ meanings, parts, holds }) => {
    const [across, up] = parts.map((part) =>
      columns.filter((column) => part.test(column.words) && mostly(column, holds)),
    );
    return across.flatMap((first): Pair[] => {
      const rest = first.words.replace(parts[0], '');
      const second = up.find((each) => each !== first && each.words.replace(parts[1], '') === rest);
      // The corners of a box are not where a place is.
      return second && !/min|max/.test(rest) ? [{ meanings, columns: [first, second] }] : [];
    });
  });
}

/** For columns with unknown names: the only two with precise angles that span no more than a town. */
export function unnamedPair(columns: Column[]): Pair | undefined {
  const angles = columns.filter((column) => {
    const numbers = column.values.map((cell) => parseNumber(cell.replace(',', '.')));
    const isPrecise = mostly(column, (cell) => /^[+-]?\d{1,3}[.,]\d{4,}$/.test(cell));
    const [least, greatest] = [Math.min(...numbers), Math.max(...numbers)];
    return (
      isPrecise && greatest - least < 2 && Math.abs(least) <= 180 && (least < 0 || greatest > 1)
    );
  });
  // The roads show later whether the two are the wrong way round.
  return angles.length === 2
    ? { meanings: ['lon', 'lat'], columns: [angles[1], angles[0]] }
    : undefined;
}
