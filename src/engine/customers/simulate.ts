import type { Point } from '../network/types';
import { seededRandom } from '../random';
import type { CustomerInput } from './input';
import { appealOf } from './simulation/categories';
import { inventNeighbourhoods } from './simulation/neighbourhoods';
import { type Crowd, drawPeople, KIND_NAMES } from './simulation/people';
import { gaussian } from './statistics';

/** Invents customers for a demonstration city, by each place's category and part of town. */
export function simulateCustomers(
  places: (Point & { category: string; brand?: string })[],
  seed: number,
): CustomerInput {
  const random = seededRandom(seed);
  const characterAt = inventNeighbourhoods(places, random);
  const crowds: Crowd[] = [];
  const visited: number[] = [];
  places.forEach((place, index) => {
    const { size, draws, wealth = 0, women = 0.5, later = 0 } = appealOf(place.category);
    const around = characterAt(place);
    const mix = KIND_NAMES.map(
      (kind, at) => (draws[kind] ?? 1) * Math.exp(around.kinds[at] + 0.2 * gaussian(random)),
    );
    const crowd = { mix, wealth: wealth + around.wealth, women, later };
    const pull = (0.6 + 0.7 * around.centrality) * (place.brand ? 1.3 : 1);
    for (let left = Math.ceil(size * pull * Math.exp(0.45 * gaussian(random))); left > 0; left--) {
      crowds.push(crowd);
      visited.push(index);
    }
  });
  // Each simulated person visits one place, at no stated time.
  const unknown = new Int8Array(visited.length).fill(-1);
  return {
    placeCount: places.length,
    geographic: true,
    visits: {
      userCount: visited.length,
      venues: places.map(({ category, x, y }, place) => ({ place, category, x, y })),
      user: Int32Array.from(visited.keys()),
      venue: Int32Array.from(visited),
      hour: unknown,
      weekend: unknown,
    },
    profiles: drawPeople(crowds, random),
    simulated: true,
  };
}
