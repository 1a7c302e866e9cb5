import type { Learned } from '../engine/scenario/learned';
import { formatCount } from './grammar';
import { countOf, nounFor, nounsFor } from './nouns';

/** Below this, the tags hardly tell the trade from any other. */
const LITTLE_SKILL = 0.56;

const inHundred = (share: number): number => Math.round(100 * share);

export const NO_FORECAST = 'It shows where such stores are, not where they do well.';

/** What a trade's tags were learned from. */
export function describeSource(trade: string, { stores, leansOn }: Learned): string {
  if (!leansOn) return `Learned from the ${formatCount(stores)} ${nounsFor(trade)} here.`;
  const lesson = { trade: nounsFor(trade), family: 'similar trades', all: 'stores in general' }[
    leansOn
  ];
  const few =
    stores === 0
      ? `no ${nounFor(trade)}`
      : `only ${stores === 1 ? `one ${nounFor(trade)}` : countOf(stores, trade)}`;
  return `The map has ${few} here, so this leans on what Montevideo and Astana teach about ${lesson}. It could not be tested.`;
}

/** How well they found stores that were hidden from the fit. */
export function describeSkill({ skill }: Learned): string | undefined {
  if (!skill) return undefined;
  const streets = `In a test, hidden ones beat ${Math.min(99, inHundred(skill.streets))}% of street sites`;
  if (skill.others === undefined) return `${streets}.`;
  const verdict = skill.others < LITTLE_SKILL ? 'about as chance would' : 'chance is 50%';
  return `${streets} and ${inHundred(skill.others)}% of other stores (${verdict}).`;
}
