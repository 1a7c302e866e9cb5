import type { ReactNode } from 'react';
import type { Review, StoreReview } from '../../../../../engine/chain/types';
import { isRough } from '../../../../../engine/problem/demand';
import { describeNetwork, REVIEW_TERMS } from '../../../../../words/chain';
import { describeDemand, NETWORK_WORDS as WORDS } from '../../../../../words/chain-report';
import { formatPeople, isShare, MODELLED, ROUGH } from '../../../../../words/people';
import { describeSegment } from '../../../../../words/profile';
import { formatPeopleRange } from '../../../../../words/review';
import { FLAWS, formatShare } from '../../../../../words/sales';
import { PALETTES } from '../../../../shared/map/palette';
import { Maps } from '../../document/Maps';
import { type Content, wordsFor } from '../content';
import { StoreName } from '../StoreName';
import { networkKeys } from './NetworkLayers';
import { type Column, StoreTable } from './StoreTable';
import {
  MOST_BESIDE_FIGURE,
  MOST_ON_A_PAGE,
  oursOf,
  storesIn,
  tellingStores,
} from './telling-stores';

interface Props {
  content: Content;
  review: Review;
}

const TERMS = ['customers', 'radius', 'share', 'ifClosed', 'sharesWith'] as const;

function columnsOf({ content, review: { demand, stores } }: Props): Column[] {
  const { distance } = wordsFor(content);
  const byId = new Map(stores.map((store) => [store.id, store]));
  const figure = (heading: string, cell: (store: StoreReview) => string): Column => ({
    heading,
    cell: (store) => (store.flaw === 'outside' ? '–' : cell(store)),
  });
  const sharer = ({ sharesWith, flaw }: StoreReview): ReactNode => {
    if (flaw === 'outside') return <span className="muted">{FLAWS.outside.label}</span>;
    const other = byId.get(sharesWith?.[0]?.id ?? '');
    return other ? (
      <StoreName content={content} store={other} isOurs={other.ours && hasRivals} />
    ) : (
      '–'
    );
  };
  const hasRivals = stores.some(({ ours }) => !ours);
  return [
    figure(WORDS.customers, ({ customers }) => formatPeople(demand, customers)),
    figure(WORDS.radius, ({ radius, customers }) => (customers > 0 ? distance(radius) : '–')),
    figure(WORDS.share, ({ share, customers }) => (customers > 0 ? formatShare(share) : '–')),
    figure(WORDS.ifClosed, ({ ifClosed, ifClosedRange }) =>
      formatPeopleRange(demand, ifClosedRange ?? { low: ifClosed!, high: ifClosed! }),
    ),
    { heading: WORDS.sharesWith, cell: sharer, className: 'sharer' },
  ];
}

/** What the customers are counted in. */
const notesOn = ({ content: { scenario }, review: { demand, basis } }: Props): string[] =>
  [
    isRough(demand) && `${ROUGH}.`,
    demand.kind === 'modelled' && `${MODELLED}.`,
    isShare(demand) && WORDS.inShares,
    basis.code === 'fitted' && WORDS.lossRanges,
    Boolean(demand.segment) && describeDemand(describeSegment(scenario.segment)),
  ].filter((note) => note !== false);

/** Whether the stores that the page on the network has no room for get a page of their own. */
export function hasStoreList(review: Review): boolean {
  const { length } = oursOf(review);
  return length > MOST_BESIDE_FIGURE && length <= MOST_ON_A_PAGE;
}

/** Today's stores, whatever the plan closes or the scenario supposes. */
export function Network(props: Props): ReactNode {
  const { content, review } = props;
  const groups = tellingStores(review);
  const [shown, count] = [storesIn(groups).length, oursOf(review).length];
  const rest = hasStoreList(review) ? WORDS.onNextPage(count) : WORDS.inSpreadsheet(shown, count);
  return (
    <>
      <div>
        <h2>{WORDS.title}</h2>
        <p className="lead">{describeNetwork(review)}</p>
      </div>
      <Maps maps={content.networkMaps} keys={networkKeys(PALETTES.light, review)} />
      <section>
        <StoreTable content={content} groups={groups} columns={columnsOf(props)} isNumbered />
        <p className="note">
          {shown < count && `${rest} `}
          {notesOn(props).map((note) => `${note} `)}
          {TERMS.map((term) => (
            <span key={term}>
              <strong>{WORDS[term]}.</strong> {REVIEW_TERMS[term]}{' '}
            </span>
          ))}
        </p>
      </section>
    </>
  );
}

export function StoreList(props: Props): ReactNode {
  const groups = [{ stores: oursOf(props.review) }];
  return (
    <section className="listing">
      <h2>{WORDS.everyStore}</h2>
      <StoreTable content={props.content} groups={groups} columns={columnsOf(props)} />
    </section>
  );
}
