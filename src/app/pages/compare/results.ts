import type { Assessment } from '../../../engine/questions/types';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { CLOSURE_WORDS } from '../../../words/closures';
import { describeProof } from '../../../words/goals';
import { capitalised } from '../../../words/nouns';
import { aboutPeople } from '../../../words/people';
import type { Formatter } from '../../../words/phrasebook';
import { nameRules } from '../../../words/rules';
import { nameSite } from '../../../words/sites';
import { additionsOf } from '../../shared/findings/additions';
import { describeAnswer } from '../../shared/findings/answer';
import type { Findings } from '../../shared/findings/findings';
import { describeGap } from '../../shared/findings/gapWords';
import { standingOf } from '../../shared/findings/premises/entries';
import type { Side } from '../../shared/findings/reasons';
import { formatRent } from '../../shared/scenario/describeRules';
import { plural } from '../../shared/ui/format';
import { type Cell, clipLines, NONE, type Row } from './cells';
import { chainResults } from './chain-results';
import type { Crossing } from './useCrossing';

type Format = (distance: number) => string;

function sideCell({ places, meanDistance, beyondReach }: Side, distance: Format): Cell {
  if (places.length === 0) return beyondReach > 0 ? { text: 'None within reach' } : NONE;
  const nearest = places.reduce((a, b) => (b.distance < a.distance ? b : a));
  const counted = plural(places.length, 'place') + (beyondReach > 0 ? ' within reach' : '');
  return {
    text: `${distance(meanDistance)} on average`,
    details: [`${counted}, the nearest at ${distance(nearest.distance)}`],
  };
}

function crossCell(
  assessment: Assessment | undefined,
  distance: Format,
  formatter: Formatter,
): Cell {
  if (!assessment) return NONE;
  const { brokenRules } = assessment;
  if (brokenRules.length > 0)
    return {
      text: brokenRules.length > 1 ? 'Breaks rules' : 'Breaks a rule',
      details: nameRules(brokenRules, formatter),
    };
  return { text: describeGap(assessment, distance) };
}

function peopleCell(findings: Findings, distance: Format): Cell {
  const text = describeAnswer(findings, distance);
  const start = hasWhatIf(findings.scenario) ? [CLOSURE_WORDS.afterWhatIf] : [];
  return text ? { text, details: [describeProof(findings.solution), ...start] } : NONE;
}

function storesCell({ solution }: Findings, distance: Format): Cell {
  const [best] = solution.sites;
  // Beside closures, the answer's heading has no room for the one new store's name.
  if (!solution.together)
    return solution.closing && best
      ? { text: plural(1, 'store'), details: [nameSite(best)] }
      : NONE;
  const { figures } = additionsOf(solution, distance);
  const lines = solution.sites.map((site, at) => `${site.rank}. ${nameSite(site)}: ${figures[at]}`);
  return { text: plural(solution.sites.length, 'store'), details: clipLines(lines) };
}

function gainCell(
  { solution: { demand } }: Findings,
  gain: number | undefined,
  side: number,
): Cell {
  if (gain === undefined) return NONE;
  const [own, other] = side === 0 ? 'AB' : 'BA';
  return {
    text: capitalised(aboutPeople(demand, gain)),
    details: [`${other}’s choice, judged by ${own}’s inputs`],
  };
}

function runnersUpCell({ solution: { sites, together } }: Findings, distance: Format): Cell {
  if (sites.length < 2 || together) return NONE;
  return { text: describeGap(sites[1], distance), details: [nameSite(sites[1])] };
}

function premisesCell({ entries: [first] }: Findings, distance: Format): Cell {
  if (!first?.spot) return NONE;
  if (!first.rank) return { text: 'None keeps the rules' };
  const rent = first.rent === undefined ? '' : `, rent ${formatRent(first.rent)}`;
  // Never by its letter: on this page A and B are the scenarios.
  return {
    text: first.name || nameSite(first.spot),
    details: [standingOf(first, distance) + rent],
  };
}

export function compareResults(
  pair: Findings[],
  { crossed, gains }: Crossing,
  formatter: Formatter,
): Row[] {
  // Each side speaks as its scenario travels.
  const formats = pair.map(
    ({ searched }): Format =>
      (value) =>
        formatter.measured({ value, unit: searched.network.unit }),
  );
  const each = (cell: (findings: Findings, distance: Format) => Cell): Cell[] =>
    pair.map((findings, side) => cell(findings, formats[side]));
  const [people, chosen, stores, ...others] = Object.entries({
    People: each(peopleCell),
    'With the other’s choice': pair.map((findings, side) => gainCell(findings, gains[side], side)),
    'New stores': each(storesCell),
    'The other’s best site': crossed.map((assessment, side) => {
      const cell = crossCell(assessment, formats[side], formatter);
      const [own, other] = side === 0 ? 'AB' : 'BA';
      const judged = `${other}’s site, judged by ${own}’s inputs`;
      return cell === NONE ? cell : { ...cell, details: [judged, ...(cell.details ?? [])] };
    }),
    'To positive places': each(({ pulls }, distance) => sideCell(pulls, distance)),
    'To negative places': each(({ pushes }, distance) => sideCell(pushes, distance)),
    'Runner-up': each(runnersUpCell),
    'Best premises': each(premisesCell),
  }).map(([label, cells]) => ({ label, cells }));
  return [people, chosen, stores, ...chainResults(pair), ...others].filter(({ cells }) =>
    cells.some((cell) => cell !== NONE),
  );
}
