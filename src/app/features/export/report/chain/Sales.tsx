import type { ReactNode } from 'react';
import type { Review, StoreReview } from '../../../../../engine/chain/types';
import {
  describeSpend,
  formatGiven,
  NETWORK_WORDS,
  SALES_WORDS as WORDS,
} from '../../../../../words/chain-report';
import { formatPeople } from '../../../../../words/people';
import {
  describeBasis,
  describeFit,
  FLAWS,
  formatRange,
  formatSales,
  STANDINGS,
} from '../../../../../words/sales';
import { SalesChart } from '../../../../shared/findings/SalesChart';
import type { Case } from '../content';
import { type Column, StoreTable } from './StoreTable';
import { oursOf, storesIn, tellingSales } from './telling-stores';

/** False unless the user ticked the sales, for the review has lost them by now. */
export const tellsSales = ({ stores }: Review): boolean =>
  stores.some(({ sales, forecast, assumedSales }) => (sales ?? forecast ?? assumedSales) !== null);

function columnsOf({ scenario: { salesPeriod } }: Case, review: Review): Column[] {
  const ours = oursOf(review);
  const hasSales = ours.some(({ sales }) => sales !== null);
  const noteOn = ({ standing, flaw }: StoreReview): string =>
    standing ? STANDINGS[standing].label : flaw && hasSales ? FLAWS[flaw].label : '';
  const columns: Column[] = [
    {
      heading: NETWORK_WORDS.customers,
      cell: ({ customers }) => formatPeople(review.demand, customers),
    },
    {
      heading: WORDS.sales(salesPeriod),
      cell: ({ sales }) => (sales === null ? '' : formatGiven(sales)),
    },
    {
      heading: WORDS.forecast(salesPeriod),
      cell: ({ forecast }) => (forecast ? formatRange(forecast) : ''),
    },
    {
      heading: WORDS.assumed(salesPeriod),
      cell: ({ assumedSales }) => (assumedSales === null ? '' : formatSales(assumedSales)),
    },
    { heading: WORDS.note, cell: noteOn },
  ];
  return columns.filter(({ cell }) => ours.some((store) => cell(store) !== ''));
}

/** Each store's own sales, beside what its site would lead one to expect. */
export function Sales({ content, review }: { content: Case; review: Review }): ReactNode {
  const { fit, spend, salesPeriod } = content.scenario;
  const { code } = review.basis;
  const [ours, groups] = [oursOf(review), tellingSales(review)];
  const shown = storesIn(groups).length;
  const count = (standing: string): number =>
    ours.filter((store) => store.standing === standing).length;
  const isTested = code === 'fitted' || code === 'fit-failed';
  const lines = [
    code === 'fitted' && describeFit(fit!),
    describeBasis(review.basis),
    (code === 'fitted' || code === 'assumed') &&
      describeSpend(spend!, salesPeriod, code === 'fitted'),
    code === 'fitted' && WORDS.standings(count('better'), count('worse')),
  ].filter((line) => line !== false);
  return (
    <>
      <h2>
        {WORDS.title} <span className="muted">· {WORDS.confidential}</span>
      </h2>
      <div className="columns">
        {isTested && (
          <div>
            <SalesChart fit={fit!} stores={ours} period={salesPeriod} />
            <p className="note">
              {WORDS.chart} {code === 'fitted' && WORDS.band}
            </p>
          </div>
        )}
        <div className="prose">
          {lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
      </div>
      <section>
        <StoreTable content={content} groups={groups} columns={columnsOf(content, review)} />
        {shown < ours.length && (
          <p className="note">{NETWORK_WORDS.inSpreadsheet(shown, ours.length)}</p>
        )}
      </section>
    </>
  );
}
