import type { City } from '../../../engine/city/types';
import { isRough } from '../../../engine/problem/demand';
import { nameMoves } from '../../../words/closures';
import { FORECASTS_LEFT_OUT, SALES_LEFT_OUT } from '../../../words/disclosure';
import { nameNewStores } from '../../../words/nouns';
import { MODELLED, ROUGH } from '../../../words/people';
import type { Formatter } from '../../../words/phrasebook';
import { describeBasis } from '../../../words/sales';
import { nameSite } from '../../../words/sites';
import { describeMode } from '../../../words/travel';
import { disclose, type Disclosed, type Disclosure } from '../../shared/findings/disclosure';
import type { Findings } from '../../shared/findings/findings';
import { gapNotes } from '../../shared/findings/gapWords';
import type { Row } from './cells';
import type { compareInputs } from './differences';
import { compareResults } from './results';
import type { Crossing } from './useCrossing';

export const LETTERS = ['A', 'B'] as const;

export interface Table {
  title: string;
  rows: Row[];
  note: string;
}

/** A comparison in words, for the page and for its exports. */
export interface Summary<Side = Findings> {
  pair: Side[];
  verdict: string;
  inputs: Table;
  results: Table;
}

/** The summary as a file for others is to have it. */
export function discloseSummary(summary: Summary, disclosure: Disclosure): Summary<Disclosed> {
  const pair = summary.pair.map((findings) => disclose(findings, disclosure));
  const told = (table: Table): Table => ({
    ...table,
    rows: table.rows.filter(({ tells }) => !tells || disclosure[tells]),
  });
  const notes = [
    summary.results.note,
    pair.some(({ withheld }) => withheld.sales) && SALES_LEFT_OUT,
    pair.some(({ withheld }) => withheld.forecasts) && FORECASTS_LEFT_OUT,
  ];
  const results = { ...told(summary.results), note: notes.filter(Boolean).join(' ') };
  return { ...summary, pair, inputs: told(summary.inputs), results };
}

export function verdictOf(
  crossing: Crossing | undefined,
  distance: (length: number) => string,
): string {
  if (!crossing?.crossed.some(Boolean) || crossing.apart === undefined) return 'Two scenarios';
  if (crossing.apart === 0) return 'Both choose the same site';
  return `The best sites are ${distance(crossing.apart)} apart by road`;
}

export function answerOf({ solution, scenario }: Findings): string {
  const { sites, status, together, closing } = solution;
  if (closing) return nameMoves(solution);
  if (together) return nameNewStores(sites.length, scenario.trade);
  if (sites[0]) return nameSite(sites[0]);
  return status === 'no-site-allowed' ? 'The rules allow no site' : 'Nothing is tagged';
}

export const inputsTable = ({ different, same }: ReturnType<typeof compareInputs>): Table => ({
  title: 'Inputs that differ',
  rows: different,
  note:
    different.length > 0
      ? `The same in both: ${same.join(', ') || 'nothing'}.`
      : 'None. Edit one of the two to see what changes.',
});

export function resultsTable(
  { customers, residents }: City,
  found: Findings[],
  crossing: Crossing | undefined,
  formatter: Formatter,
): Table {
  const notes = new Set(
    found.flatMap(({ solution, entries }) =>
      (solution.together && entries.length === 0) || solution.status === 'closures-only'
        ? []
        : gapNotes(solution),
    ),
  );
  for (const { outlook } of found) if (outlook.takings) notes.add(describeBasis(outlook.basis));
  if (found.some(({ solution }) => isRough(solution.demand))) notes.add(`${ROUGH}.`);
  if (residents?.modelled && found.some(({ scenario }) => scenario.residents > 0))
    notes.add(`${MODELLED}.`);
  for (const note of found.flatMap(({ scenario }) => describeMode(scenario))) notes.add(note);
  if (customers?.simulated) notes.add('This city’s customers are simulated.');
  const rows = crossing ? compareResults(found, crossing, formatter) : [];
  return { title: 'Results', rows, note: [...notes].join(' ') };
}
