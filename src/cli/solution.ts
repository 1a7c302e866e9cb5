import type { City } from '../engine/city/types';
import { GOALS } from '../engine/goals';
import type { Outcome, RankedPremises } from '../engine/questions/types';
import { addsOf, hasNearEquals } from '../engine/solution/solution';
import type { Site, Solution, Spot } from '../engine/solution/types';
import type { Scenario } from '../engine/scenario/scenario';
import { unitIn } from '../engine/modes';
import { describeProof } from '../words/goals';
import { formatCount, plural } from '../words/grammar';
import { describeOutcome } from '../words/people';
import { describeBreach, nameRules } from '../words/rules';
import { say } from '../words/say';
import { describeAboutAsGood, nameSite } from '../words/sites';
import { describeMode } from '../words/travel';
import { COMMAND_FORMATTER } from '../words/formatters';
import { formatCoordinate, formatTable } from './output';

/** A solution, with all else that is printed about it. */
export interface Answer {
  scenario: Scenario;
  solution: Solution;
  shortlist: RankedPremises[];
  aboutAsGood: Site[];
  /** Of the best site, or of all the new stores. Null where no people count. */
  outcome: Outcome | null;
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

function premisesJson({
  id,
  name,
  rent,
  spot,
  problem,
  brokenRules,
  onSkyline,
}: RankedPremises): object {
  return {
    id,
    name,
    address: spot && spot.address,
    rent: rent ?? null,
    score: spot && spot.score,
    gap: spot && spot.gap,
    onSkyline,
    brokenRules: nameRules(brokenRules, COMMAND_FORMATTER),
    problem: problem ? say(problem, COMMAND_FORMATTER) : null,
  };
}

function peopleJson({ demand, goal }: Solution, outcome: Outcome): object {
  const { gain, fromRivals, fromOurs, losses, unserved } = outcome;
  return {
    kind: demand.kind,
    total: demand.total,
    gain,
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
  { solution, shortlist, outcome, aboutAsGood }: Answer,
  warnings: string[],
  moreInfluences: [string, number][],
): object {
  const { sites, places, stats, status, separation, score, bound, together } = solution;
  return {
    sites: sites.map((site, at) => ({
      ...siteJson(site),
      ...(together && { adds: together.adds[at] }),
    })),
    score,
    bound,
    aboutAsGood: aboutAsGood.map(siteJson),
    ...(together && { within: together.within }),
    ...(outcome && { people: peopleJson(solution, outcome) }),
    influences: Object.fromEntries([
      ...places.map(({ id, influence }) => [id, influence]),
      ...moreInfluences,
    ]),
    warnings,
    stats,
    status,
    travel: solution.travel,
    separation,
    shortlist: shortlist.map(premisesJson),
  };
}

const figure = (value: number): string =>
  value.toLocaleString(
    'en-US',
    Math.abs(value) < 1e5 ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 0 },
  );

function whereIs(site: Spot & Partial<Site>): string {
  const { street, crossStreet, inFile } = site;
  if (inFile) return `edge ${inFile.edge}, offset ${figure(inFile.offset)}`;
  if (!street && !site.approximate)
    return `An unnamed road${crossStreet ? ` near ${crossStreet}` : ''}`;
  return nameSite(site);
}

function noteOn({ problem, brokenRules, onSkyline }: RankedPremises): string {
  if (brokenRules.length > 0) return describeBreach(brokenRules, COMMAND_FORMATTER);
  if (problem) return say(problem, COMMAND_FORMATTER);
  return onSkyline ? 'Best value: nothing is both better placed and cheaper.' : '';
}

/** The same for people to read. */
export function solutionText(
  { scenario, solution, shortlist, outcome, aboutAsGood }: Answer,
  { network, meta }: City,
): string[] {
  const { sites, places, placesByCategory, stats, together, goal } = solution;
  if (sites.length === 0) return ['No site was found.'];
  const unit = unitIn(network, scenario.travel);
  const gap = (spot: Spot): string => {
    if (spot.share !== null) return `${Math.round(100 * (1 - spot.share))}%`;
    if (unit === 'minutes') return COMMAND_FORMATTER.measured({ value: spot.gap, unit });
    return unit === 'metres' ? `${formatCount(Math.round(spot.gap))} m` : figure(spot.gap);
  };
  const adds = together && addsOf(solution).map((added) => (added === null ? '' : figure(added)));
  const sentence =
    outcome &&
    describeOutcome(scenario, solution, outcome, (value) =>
      COMMAND_FORMATTER.measured({ value, unit }),
    );
  const axes = network.geographic ? ['Longitude', 'Latitude'] : ['x', 'y'];
  const siteRows = sites.map((site, at) => [
    String(site.rank),
    whereIs(site),
    ...[site.x, site.y].map(formatCoordinate),
    figure(site.score),
    adds?.[at] ?? gap(site),
  ]);
  const premisesRows = shortlist.map((premises) => [
    premises.name || (premises.spot ? whereIs(premises.spot) : premises.id),
    premises.rent === undefined ? '' : figure(premises.rent),
    premises.spot ? gap(premises.spot) : '',
    noteOn(premises),
  ]);
  return [
    together
      ? `${plural(sites.length, 'new store')}, with a score of ${figure(solution.score!)} together`
      : `Best site: ${whereIs(sites[0])}`,
    ...(sentence ? [sentence] : []),
    ...(together || GOALS[goal].countsPeople || sites[0].approximate
      ? [`${describeProof(solution)}.`]
      : []),
    ...(hasNearEquals(solution) ? [describeAboutAsGood(aboutAsGood)] : []),
    '',
    ...formatTable(
      ['Rank', 'Site', ...axes, ...(together ? ['Score alone', 'Adds'] : ['Score', 'Gap'])],
      siteRows,
    ),
    ...(shortlist.length > 0
      ? ['', ...formatTable(['Premises', 'Rent', 'Gap', 'Note'], premisesRows)]
      : []),
    '',
    `Tagged places: ${formatCount(places.length + placesByCategory)}. Skipped ${formatCount(stats.leaves - stats.leavesOpened)} of ${formatCount(stats.leaves)} areas and ${formatCount(stats.edges - stats.edgesExamined)} of ${formatCount(stats.edges)} roads, in ${stats.searchMs.toFixed(1)} ms.`,
    ...describeMode(scenario),
    ...meta.credits,
  ];
}
