import type { Trust } from '../messages';
import type { Similarity } from './input';
import type { Customers } from './types';

/** With fewer places, a good score can be luck. */
const PLACES_FOR_GOOD = 10;

export function betterSimilarity(customers: Customers | null): Similarity {
  const test = customers?.splitHalf?.blind ?? customers?.splitHalf;
  return test && test.average > test.groups ? 'average' : 'groups';
}

export function trustIn(customers: Customers | null): Trust {
  const { simulated = false, splitHalf = null } = customers ?? {};
  const similarity = betterSimilarity(customers);
  const facts = { simulated, splitHalf, similarity };
  if (!splitHalf) return { level: customers ? 'untested' : 'none', ...facts };
  const score = (splitHalf.blind ?? splitHalf)[similarity];
  const good = score >= 0.8 && splitHalf.places >= PLACES_FOR_GOOD;
  return { level: good ? 'good' : score >= 0.65 ? 'fair' : 'weak', ...facts };
}
