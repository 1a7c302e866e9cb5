// The results that only a chain has.
import type { Shifts } from '../../../engine/chain/types';
import { goalOf } from '../../../engine/goals';
import { CHAIN_RESULTS as LABELS, RESULT_WORDS as WORDS } from '../../../words/comparing';
import { capitalised } from '../../../words/nouns';
import { aboutPeople, describeNet } from '../../../words/people';
import {
  describeBasis,
  describeNetSales,
  describeTakings,
  formatShare,
} from '../../../words/sales';
import type { Findings } from '../../shared/findings/findings';
import { nameStore } from '../../shared/findings/nameStore';
import { holdsSales } from '../../shared/scenario/sales';
import { plural } from '../../shared/ui/format';
import { type Cell, clipLines, NONE, type Row } from './cells';

function closuresCell({ solution: { closing }, searched }: Findings): Cell {
  if (!closing) return NONE;
  const names = closing.stores.map((store) => nameStore(searched, store));
  return { text: plural(names.length, 'store'), details: clipLines(names) };
}

function todayCell({ review }: Findings): Cell {
  const count = review?.stores.filter(({ ours }) => ours).length;
  if (!review || !count) return NONE;
  const { demand, ours } = review;
  return {
    text: capitalised(aboutPeople(demand, ours)),
    details: [WORDS.share(formatShare(ours / demand.total), count)],
  };
}

function whatIfCell({ review }: Findings): Cell {
  if (!review?.whatIf) return NONE;
  const { demand, whatIf } = review;
  return { text: describeNet(demand, whatIf.ours.after - whatIf.ours.before) };
}

/** The "what if", the closures and the new stores together, which is the figure that two sides can be held to. */
export function netOf({ review, outcome, scenario }: Findings): number | null {
  if (!outcome || !goalOf(scenario).countsPeople) return null;
  const { before = 0, after = 0 } = review?.whatIf?.ours ?? {};
  return after - before + outcome.gain - outcome.lost;
}

function netCell(findings: Findings): Cell {
  const [net, { review, solution }] = [netOf(findings), findings];
  if (net === null) return NONE;
  const share = review && formatShare((review.ours + net) / review.demand.total);
  return {
    text: describeNet(solution.demand, net),
    details: share ? [WORDS.shareAfter(share)] : [],
  };
}

function forecastCell({ outlook, scenario }: Findings): Cell {
  const text = describeTakings(outlook, scenario.salesPeriod);
  if (text) return { text };
  if (outlook.takings || !holdsSales(scenario) || scenario.stores === 0) return NONE;
  return { text: WORDS.noForecast, details: [describeBasis(outlook.basis)] };
}

const salesCell = ({ scenario }: Findings, shifts: Shifts | null | undefined): Cell =>
  shifts?.sales ? { text: describeNetSales(shifts.sales, scenario.salesPeriod) } : NONE;

export const changesStores = ({ solution, review }: Findings): boolean =>
  Boolean(solution.closing || review?.whatIf);

export function chainResults(pair: Findings[]): Row[] {
  const hasForecast = pair.some(({ forecasts }) => forecasts.length > 0);
  return [
    { label: LABELS.closures, cells: pair.map(closuresCell) },
    { label: LABELS.today, cells: pair.map(todayCell) },
    { label: LABELS.whatIf, cells: pair.map(whatIfCell) },
    // Otherwise it would only repeat what the new stores win.
    { label: LABELS.net, cells: pair.some(changesStores) ? pair.map(netCell) : [] },
    {
      label: LABELS.forecast,
      cells: pair.map(forecastCell),
      ...(hasForecast && { tells: 'forecasts' }),
    },
    {
      label: LABELS.whatIfSales,
      cells: pair.map((one) => salesCell(one, one.review?.whatIf)),
      tells: 'sales',
    },
    {
      label: LABELS.planSales,
      cells: pair.map((one) => salesCell(one, one.shifts)),
      tells: 'sales',
    },
  ];
}
