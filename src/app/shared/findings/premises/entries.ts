import type { Point } from '../../../../engine/network/types';
import type { RankedPremises } from '../../../../engine/questions/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { nameSite } from '../../../../words/sites';
import { describeGap } from '../gapWords';

export interface Entry extends RankedPremises, Point {
  /** Names it on the map, in the chart and in the list, however its rank changes. */
  letter: string;
  /** Null where it breaks a rule, or has no score. */
  rank: number | null;
}

/** A to Z, then AA, as in a spreadsheet. */
export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

/**
 * The shortlist in the order of its ranking. The ranking may be an edit behind, so names, rents and
 * positions come from the shortlist, and premises that it lacks come last, unscored.
 */
export function joinRanking(shortlist: Scenario['shortlist'], ranking: RankedPremises[]): Entry[] {
  const places = new Map(ranking.map(({ id }, index) => [id, index]));
  const placeOf = ({ id }: { id: string }): number => places.get(id) ?? ranking.length;
  let rank = 0;
  return shortlist
    .map((premises, index) => ({ ...premises, letter: letterOf(index) }))
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((premises) => {
      const ranked: RankedPremises | undefined = ranking[placeOf(premises)];
      const { spot = null, brokenRules = [], onSkyline = false, problem } = ranked ?? {};
      const scored = {
        spot,
        brokenRules,
        onSkyline,
        problem,
        unmetDefaults: ranked?.unmetDefaults ?? [],
        forecast: ranked?.forecast ?? null,
        rentShare: ranked?.rentShare ?? null,
      };
      return { ...premises, ...scored, rank: spot && brokenRules.length === 0 ? ++rank : null };
    });
}

/** How it is drawn: on the skyline, out of the running, or neither. */
export const lookOf = ({
  onSkyline,
  problem,
  brokenRules,
}: Entry): 'skyline' | 'barred' | 'plain' =>
  onSkyline ? 'skyline' : problem || brokenRules.length > 0 ? 'barred' : 'plain';

/** How it compares with the best site, in a few words. */
export function standingOf(entry: Entry, distance: (distance: number) => string): string {
  if (entry.problem) return 'Not scored';
  if (entry.brokenRules.length > 0) return 'Breaks a rule';
  return entry.spot ? describeGap(entry.spot, distance) : '';
}

export const SKYLINE_MEANING = 'Best value: no other premises are both cheaper and better placed.';

/** Premises pinned by hand go by their street until they are given a name. */
export const nameOf = ({ name, spot, letter }: Entry): string =>
  name || (spot?.street ? nameSite(spot) : `Premises ${letter}`);
