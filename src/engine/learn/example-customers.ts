import type { City } from '../city/types';
import { buildCustomers } from '../customers/build';
import { simulateCustomers } from '../customers/simulate';
import type { Scenario } from '../scenario/scenario';
import { paperExample } from './example';

/** The paper does not say what its places are, nor who visits them. */
const CATEGORIES = ['School', 'University', 'Fast food'];
const SEED = 1;

/** The paper's example with simulated customers, and influences that follow from them. */
export function exampleWithCustomers(): { city: City; scenario: Scenario } {
  const { city, scenario } = paperExample();
  const places = city.places.map((place, index) => ({ ...place, category: CATEGORIES[index] }));
  const { customers } = buildCustomers(simulateCustomers(places, SEED), {});
  const unset = (tags: Scenario['positive']): Scenario['positive'] =>
    tags.map(({ id }) => ({ id }));
  return {
    city: { ...city, places, customers },
    scenario: {
      ...scenario,
      positive: unset(scenario.positive),
      negative: unset(scenario.negative),
    },
  };
}
