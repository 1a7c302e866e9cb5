const MARGIN = 1.15;
const MOST_TICKS = 6;
/** The leading figures of the ticks, from the finest set to the coarsest. */
const LEADS = [[1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

export interface SalesAxis {
  least: number;
  most: number;
  ticks: number[];
  /** From 0 at the least to 1 at the most. */
  along: (value: number) => number;
}

/** It is logarithmic, for a forecast misses by a share. The values are above 0. */
export function salesAxis(values: number[]): SalesAxis {
  const [least, most] = [Math.min(...values) / MARGIN, Math.max(...values) * MARGIN];
  const first = Math.floor(Math.log10(least));
  const powers = Array.from({ length: Math.ceil(Math.log10(most)) - first }, (_, at) => first + at);
  const sets = LEADS.map((leads) =>
    powers
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter((tick) => tick >= least && tick <= most),
  );
  const found = sets.find(({ length }) => length <= MOST_TICKS) ?? sets.at(-1)!;
  const stride = Math.ceil(found.length / MOST_TICKS);
  return {
    least,
    most,
    ticks: found.filter((_, at) => at % stride === 0),
    along: (value) => Math.log(value / least) / Math.log(most / least),
  };
}
