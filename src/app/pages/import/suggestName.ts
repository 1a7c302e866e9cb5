import type { Background } from '../../../engine/city/types';
import type { Box } from '../../../engine/network/types';
import { inBox } from '../../../engine/network/box';
import { fileStem } from '../../../importers/input/file';

const SAYS_NOTHING = /^(map|streets?|roads?|edges|lines|network|export|extract|planet[-_.,\d]*)$/i;

/** The one city or town that the roads hold, or else their file's name made fit to read. */
export function suggestName(fileName: string, labels: Background['labels'], box?: Box): string {
  const inside = labels.filter(({ x, y }) => !box || inBox(box, x, y));
  const [cities, towns] = ['city', 'town'].map((wanted) =>
    inside.filter(({ kind }) => kind === wanted),
  );
  const largest = cities.length > 0 ? cities : towns;
  if (largest.length === 1) return largest[0].name;
  const stem = fileStem(fileName).replace(/-(latest|\d{6})$/, '');
  if (SAYS_NOTHING.test(stem)) return 'My town';
  if (/[\p{Lu}\d]/u.test(stem)) return stem;
  return stem.replace(/[-_]+/g, ' ').replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}
