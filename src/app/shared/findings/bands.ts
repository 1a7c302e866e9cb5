import type { Unit } from '../../../engine/modes';
import { METRES_IN_FOOT, METRES_IN_MILE, type Units } from '../../../words/formatters';
import type { Palette } from '../map/palette';

const MOST_BANDS = 5;
const ROUND_WIDTHS = [1, 2, 2.5, 5, 10];
const WHOLE_MINUTES = [1, 2, 3, 5, 10, 15];

/** The outer limits of up to five bands of a round width, of which the last ends at `farthest`. */
export function bandsUpTo(farthest: number, unit: Unit, units: Units): number[] {
  const inMiles = farthest >= METRES_IN_MILE / 2;
  const scale =
    unit === 'metres' && units === 'imperial' ? (inMiles ? METRES_IN_MILE : METRES_IN_FOOT) : 1;
  const least = (0.999 * farthest) / scale / MOST_BANDS;
  const widths = ROUND_WIDTHS.map((width) => width * 10 ** Math.floor(Math.log10(least)));
  const width =
    scale *
    [...(unit === 'minutes' ? WHOLE_MINUTES : []), ...widths].find((each) => each >= least)!;
  // A sliver at the rim joins the band before it.
  const count = Math.max(1, Math.ceil(farthest / width - 0.2));
  return Array.from({ length: count }, (_, band) =>
    band + 1 < count ? (band + 1) * width : farthest,
  );
}

/** Few bands still span the whole scale. */
export const bandColour = ({ catchment }: Palette, band: number, count: number): string =>
  catchment[count > 1 ? Math.round((band * (catchment.length - 1)) / (count - 1)) : 2];

/** "Up to 2 min", and then "2–4 min". */
export function nameBand(
  limits: number[],
  band: number,
  distance: (length: number) => string,
): string {
  const outer = distance(limits[band]);
  if (band === 0) return `Up to ${outer}`;
  const [figure, unit] = distance(limits[band - 1]).split(' ');
  return outer.endsWith(` ${unit}`) ? `${figure}–${outer}` : `${figure} ${unit} to ${outer}`;
}
