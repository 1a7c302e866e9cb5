import { GOALS } from '../engine/goals';
import type { Profile } from '../engine/questions/profile';
import type { Outcome, RankedPremises } from '../engine/questions/types';
import type { Forecast, Outlook } from '../engine/sales/types';
import type { Scenario } from '../engine/scenario/scenario';
import type { Site, Solution } from '../engine/solution/types';
import { COMMAND_FORMATTER } from '../words/formatters';
import { nameRules } from '../words/rules';
import { say } from '../words/say';

/** A solution, with all else that is printed about it. */
export interface Answer {
  scenario: Scenario;
  solution: Solution;
  shortlist: RankedPremises[];
  aboutAsGood: Site[];
  /** Of the best site, or of all the new stores. Null where no people count. */
  outcome: Outcome | null;
  outlook: Outlook;
  /** For each of the solution's sites. */
  forecasts: (Forecast | null)[];
  profiles: (Profile | null)[];
}

/** A number where the id is a plain integer. "007" and very long ids stay text. */
const edgeId = (id: string): number | string =>
  String(Number(id)) === id && Number.isSafeInteger(Number(id)) ? Number(id) : id;

function siteJson(site: Site): object {
  const { rank, score, x, y, street, inFile, crossStreet, address, gap } = site;
  return {
    rank,
    score,
    x,
    y,
    street,
    edge: inFile && edgeId(inFile.edge),
    offset: inFile && inFile.offset,
    crossStreet,
    address,
    neighbourhood: site.neighbourhood,
    approximate: site.approximate,
    gap,
  };
}

/** A script must not take the user's own assumption for a forecast, so it has a field of its own. */
const salesJson = ({ basis }: Outlook, forecast: Forecast | null): object => ({
  forecast: basis.code === 'fitted' ? forecast : null,
  ...(basis.code === 'assumed' && { assumedSales: forecast?.middle ?? null }),
});

function premisesJson(premises: RankedPremises, outlook: Outlook): object {
  const { id, name, rent, spot, problem, brokenRules, onSkyline, forecast, rentShare } = premises;
  return {
    id,
    name,
    address: spot && spot.address,
    rent: rent ?? null,
    score: spot && spot.score,
    gap: spot && spot.gap,
    ...salesJson(outlook, forecast),
    rentShare,
    onSkyline,
    brokenRules: nameRules(brokenRules, COMMAND_FORMATTER),
    problem: problem ? say(problem, COMMAND_FORMATTER) : null,
  };
}

function peopleJson({ demand, goal, closing }: Solution, outcome: Outcome): object {
  const { gain, fromRivals, fromOurs, losses, unserved } = outcome;
  return {
    kind: demand.kind,
    total: demand.total,
    gain,
    ...(closing && { lost: outcome.lost }),
    ...(GOALS[goal].findsUnserved && { unserved }),
    ...(GOALS[goal].usesPull && {
      fromRivals,
      fromOurs,
      losses: losses.map(({ id, ours, people }) => ({ id, ours, people })),
    }),
  };
}

/** Outside scripts read this: add to it, but never rename or remove. */
export function solutionJson(
  { solution, shortlist, outcome, aboutAsGood, outlook, forecasts, profiles }: Answer,
  warnings: string[],
  moreInfluences: [string, number][],
): object {
  const { sites, places, stats, status, separation, score, bound, together, closing } = solution;
  const { takings } = outlook;
  return {
    sites: sites.map((site, at) => ({
      ...siteJson(site),
      ...(together && { adds: together.adds[at] }),
      ...salesJson(outlook, forecasts[at]),
      profile:
        profiles[at] &&
        Object.fromEntries(profiles[at].columns.map(({ name, here }) => [name, here])),
    })),
    closed: closing?.stores.map(({ id }) => id) ?? [],
    score,
    bound,
    aboutAsGood: aboutAsGood.map(siteJson),
    ...((closing ?? together) && { within: (closing ?? together)!.within }),
    sales: takings && {
      basis: outlook.basis.code,
      together: takings.together,
      fromOurs: takings.fromOurs,
      net: takings.net,
    },
    ...(outcome && { people: peopleJson(solution, outcome) }),
    influences: Object.fromEntries([
      ...places.map(({ id, influence }) => [id, influence]),
      ...moreInfluences,
    ]),
    warnings,
    stats,
    status: status === 'closures-only' ? 'solved' : status,
    travel: solution.travel,
    separation,
    shortlist: shortlist.map((premises) => premisesJson(premises, outlook)),
  };
}
