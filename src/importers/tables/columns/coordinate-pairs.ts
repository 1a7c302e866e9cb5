import { isNumber, parseNumber } from '../../input';
import { parseDegrees } from '../cells/coordinates';
import type { ColumnGuess } from './column-guess';
import { type Column, mostly } from './samples';

/** Two columns of one position have the same name but for these parts. A word outranks a letter. */
const AXES = [
  {
    meanings: ['lon', 'lat'],
    parts: [
      /long(itud(ine|[eo])?)?|lng|lon|\b(lae?nge(ngrad)?|lengte(graad)?)\b|долгота|[经経]度|경도/,
      /lat(itud(ine|[eo])?)?|\b(breite(ngrad)?|breedte(graad)?)\b|широта|[纬緯]度|위도/,
    ],
    holds: (cell: string) => Math.abs(parseDegrees(cell)) <= 180,
  },
  {
    meanings: ['x', 'y'],
    parts: [
      /(?<=\b[xy]?)(east(ing)?s?|l?este|est|ost|rechts|rw)(?=[xy]?\b|[ck]oord|wert)/,
      /(?<=\b[xy]?)(north(ing)?s?|norte|nord|hoch|hw)(?=[xy]?\b|[ck]oord|wert)/,
    ],
    holds: isNumber,
  },
  {
    meanings: ['x', 'y'],
    parts: [
      /\b[xe](?=\b|[ck]oord|wert)|(?<=[ck]oord|utm|cent)x\b|^x(?=long?|lng)|(?<=long?|lng)x$/,
      /\b[yn](?=\b|[ck]oord|wert)|(?<=[ck]oord|utm|cent)y\b|^y(?=lat)|(?<=lat)y$/,
    ],
    holds: isNumber,
  },
] as const;

interface Pair {
  meanings: (typeof AXES)[number]['meanings'];
  columns: [Column, Column];
}

const ANY_AXIS = AXES.flatMap(({ parts }) => parts);
/** What is left of "X_Longitude", "lat y" or "coordX_East" without all that names an axis. */
const withoutAxes = (words: string): string =>
  ANY_AXIS.reduce((rest, part) => rest.replace(part, ' '), words).replaceAll(' ', '');

/** Pairs such as INTPTLON and INTPTLAT, centroid_x and centroid_y, or lon_x and lat_y. Degrees come first. */
export function namedPairs(columns: Column[]): Pair[] {
  return AXES.flatMap(({ meanings, parts, holds }) => {
    const [across, up] = parts.map((part) =>
      columns.filter((column) => part.test(column.words) && mostly(column, holds)),
    );
    return across.flatMap((first): Pair[] => {
      const rest = first.words.replace(parts[0], '');
      const others = up.filter((each) => each !== first);
      // After a merge of two data frames, lon_x goes with lat_x.
      const second =
        others.find(({ words }) => words.replace(parts[1], '') === rest) ??
        others.find(({ words }) => withoutAxes(words) === withoutAxes(first.words));
      // The corners of a box are not where a place is.
      return second && !/min|max/.test(rest) ? [{ meanings, columns: [first, second] }] : [];
    });
  });
}

/** Completes a pair of which only one has a usual name, such as "Longitude" beside "Y_Lat". */
export function completePair(guess: ColumnGuess): void {
  const [half, other] = guess.columns.filter(({ index }) =>
    AXES.some(({ meanings }) => meanings.some((meaning) => meaning === guess.meanings[index])),
  );
  if (!half || other || guess.has('point')) return;
  const pair = namedPairs([half, ...guess.unused]).find(
    ({ meanings, columns }) => meanings[columns.indexOf(half)] === guess.meanings[half.index],
  );
  pair?.columns.forEach((column, axis) => guess.assign(pair.meanings[axis], column));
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
