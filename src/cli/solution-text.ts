import type { City } from '../engine/city/types';
import { GOALS } from '../engine/goals';
import type { RankedPremises } from '../engine/questions/types';
import { addsOf, hasNearEquals } from '../engine/solution/solution';
import type { Site, Spot } from '../engine/solution/types';
import { unitIn } from '../engine/modes';
import { nameClosures } from '../words/chain';
import { describeProof } from '../words/goals';
import { formatCount, plural } from '../words/grammar';
import { describeOutcome } from '../words/people';
import { describeBreach } from '../words/rules';
import {
  describeBasis,
  describeNetSales,
  describeTakings,
  formatRange,
  formatRentShare,
  PER_PERIOD,
} from '../words/sales';
import { say } from '../words/say';
import { describeAboutAsGood, nameSite } from '../words/sites';
import { describeMode } from '../words/travel';
import { COMMAND_FORMATTER } from '../words/formatters';
import { formatCoordinate, formatTable } from './output';
import type { Answer } from './solution-json';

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

/** A chain's branches often have one name. */
const withId = <Store extends { id: string; name: string }>(store: Store): Store =>
  store.name === store.id ? store : { ...store, name: `${store.name} (${store.id})` };

function noteOn({ problem, brokenRules, onSkyline }: RankedPremises): string {
  if (brokenRules.length > 0) return describeBreach(brokenRules, COMMAND_FORMATTER);
  if (problem) return say(problem, COMMAND_FORMATTER);
  return onSkyline ? 'Best value: nothing is both better placed and cheaper.' : '';
}

function describeSales({ scenario: { salesPeriod }, solution, outlook }: Answer): string[] {
  const { basis, takings } = outlook;
  if (!takings) return [];
  const net = solution.closing && describeNetSales(takings.net, salesPeriod);
  return [describeTakings(outlook, salesPeriod), net, describeBasis(basis)].flatMap(
    (line) => line ?? [],
  );
}

/** The answer, for people to read. */
export function solutionText(answer: Answer, { network, meta }: City): string[] {
  const { scenario, solution, shortlist, outcome, aboutAsGood, outlook, forecasts } = answer;
  const { sites, places, placesByCategory, stats, together, closing, goal } = solution;
  if (sites.length === 0 && !closing) return ['No site was found.'];
  const sales = outlook.takings ? [`Sales ${PER_PERIOD[scenario.salesPeriod]}`] : [];
  const rentShare = outlook.takings ? [`Rent ${PER_PERIOD[scenario.rentPeriod]}, of sales`] : [];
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
    ...sales.map(() => formatRange(forecasts[at]!)),
  ]);
  const premisesRows = shortlist.map((premises) => [
    premises.name || (premises.spot ? whereIs(premises.spot) : premises.id),
    premises.rent === undefined ? '' : figure(premises.rent),
    premises.spot ? gap(premises.spot) : '',
    ...sales.map(() => (premises.forecast ? formatRange(premises.forecast) : '')),
    ...rentShare.map(() => (premises.rentShare ? formatRentShare(premises.rentShare) : '')),
    noteOn(premises),
  ]);
  const headline = [
    ...(closing
      ? [`${nameClosures({ ...closing, stores: closing.stores.map(withId) }, Infinity)}.`]
      : []),
    ...(together
      ? [
          `${plural(sites.length, 'new store')}, with a score of ${figure(solution.score!)} together`,
        ]
      : sites.slice(0, 1).map((site) => `Best site: ${whereIs(site)}`)),
    ...(sentence ? [sentence] : []),
    ...describeSales(answer),
    ...(together || closing || GOALS[goal].countsPeople || sites[0].approximate
      ? [`${describeProof(solution)}.`]
      : []),
  ];
  if (sites.length === 0) return [...headline, '', ...describeMode(scenario), ...meta.credits];
  return [
    ...headline,
    ...(hasNearEquals(solution) ? [describeAboutAsGood(aboutAsGood)] : []),
    '',
    ...formatTable(
      [
        'Rank',
        'Site',
        ...axes,
        ...(together ? ['Score alone', 'Adds'] : ['Score', 'Gap']),
        ...sales,
      ],
      siteRows,
    ),
    ...(shortlist.length > 0
      ? [
          '',
          ...formatTable(['Premises', 'Rent', 'Gap', ...sales, ...rentShare, 'Note'], premisesRows),
        ]
      : []),
    '',
    `Tagged places: ${formatCount(places.length + placesByCategory)}. Skipped ${formatCount(stats.leaves - stats.leavesOpened)} of ${formatCount(stats.leaves)} areas and ${formatCount(stats.edges - stats.edgesExamined)} of ${formatCount(stats.edges)} roads, in ${stats.searchMs.toFixed(1)} ms.`,
    ...describeMode(scenario),
    ...meta.credits,
  ];
}
