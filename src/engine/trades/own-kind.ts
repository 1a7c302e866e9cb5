// Whether a trade's stores stand together or apart.
import { type Family, familyOf } from '../categories/families';
import type { Learned } from '../scenario/learned';
import type { Survey } from './survey';

/** Customers compare these, or stroll among them, so a neighbour of the same kind does no harm. */
const GATHERING: Family[] = ['fashion', 'eating', 'nightlife', 'culture', 'lodging'];
/** People go to the nearest of these, so a second next door only splits them. It is judgement. */
const KEEPING_APART: Family[] = ['groceries', 'health', 'sport', 'education', 'civic', 'transport'];

/** In metres: a block, so that the rival is not in sight across the street. */
export const USUAL_RIVAL_GAP = 100;
/** Evidence is at least so many stores with a neighbour of their kind, and so many standard errors. */
const [FEWEST_NEIGHBOURS, STANDARD_ERRORS] = [8, 1];

/** A pharmacy may do well in a district of pharmacies, but never at one's door. */
export function keepsApart({ trade, learned }: { trade: string; learned: Learned }): boolean {
  const family = familyOf(trade);
  return (
    KEEPING_APART.includes(family) || (learned.own.learned <= 0 && !GATHERING.includes(family))
  );
}

/** Whether the trade's stores have one of their kind within reach more often than other stores do. */
export function mayPull({ stores, others, ownPairs }: Survey, reach: number): boolean {
  if (others === 0) return false;
  const withNeighbour = new Set<number>();
  for (let at = 0; at < ownPairs.length; at += 4)
    if (ownPairs[at] < stores + others && ownPairs[at + 2] <= reach)
      withNeighbour.add(ownPairs[at]);
  const found = [...withNeighbour].filter((point) => point < stores).length;
  const chance = (withNeighbour.size - found) / others;
  // Neighbours come in pairs, which doubles the variance.
  const error = Math.sqrt(2 * stores * chance * (1 - chance));
  return found >= FEWEST_NEIGHBOURS && found > stores * chance + STANDARD_ERRORS * error;
}
