// The parts of a report that only a chain's review gives. They load when one is first made.
import type { ReactNode } from 'react';
import type { Content } from '../content';
import { hasStoreList, Network, StoreList } from './Network';
import { Sales, tellsSales } from './Sales';
import { PlanShifts, WhatIf } from './Shifts';

export { NetworkMap } from './NetworkMap';

/** The "what if" comes first, since the plan starts from the town that it supposes. */
export function changesOf(content: Content): ReactNode[] {
  const { solution, shifts, review } = content;
  return [
    review?.whatIf && <WhatIf key="what-if" content={content} shifts={review.whatIf} />,
    solution.closing && shifts && <PlanShifts key="plan" content={content} shifts={shifts} />,
  ].filter(Boolean);
}

export function pagesOf(content: Content): ReactNode[] {
  const { review } = content;
  if (!review?.stores.some(({ ours }) => ours)) return [];
  return [
    <Network key="network" content={content} review={review} />,
    hasStoreList(review) && <StoreList content={content} review={review} />,
    tellsSales(review) && <Sales content={content} review={review} />,
  ];
}
