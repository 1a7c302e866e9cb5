// People shop from where they spend the day, and not only from home.
import { isVisitedByDay } from '../categories/families';
import { goalOf } from '../goals';
import { emptySources, type Sources } from '../objectives/sources';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Store } from '../stores/store';
import type { Resolved } from '../tags/resolve';
import { amountsOf, requireColumn } from './segment';

/** Where people may go by day: some of these positions, each with how many it draws. */
interface Destinations extends Pick<Sources, 'edge' | 'offset'> {
  indices: number[];
  drawOf(index: number): number;
}

function placesByDay(city: IndexedCity, scenario: Resolved, stores: Store[]): Destinations {
  const ofStores = new Set(stores.map(({ index }) => index));
  const indices = [...city.categories()]
    .flatMap(([category, members]) => (isVisitedByDay(category) ? members : []))
    .filter((index) => !ofStores.has(index));
  const drawOf = (index: number): number =>
    scenario.discountClusters ? city.clusters().weight[index] : 1;
  return { ...city.placePositions(), indices, drawOf };
}

function workplaces(city: IndexedCity, jobs: string): Destinations {
  const residents = city.inhabitants();
  const amounts = amountsOf(residents, requireColumn(residents, jobs, 'jobs'));
  const { edge, offset } = residents;
  return { edge, offset, indices: [...edge.keys()], drawOf: (index) => amounts[index] };
}

/**
 * Moves a share of the residents' demand to the jobs under `root`, or else to the places there where
 * people go by day. These become further sources. With none of them, everybody stays at home.
 */
export function withVisitors(
  city: IndexedCity,
  scenario: Resolved,
  stores: Store[],
  { root, sources, firstResident }: { root: number; sources: Sources; firstResident: number },
): Sources {
  const { visitors, residents, jobs } = scenario;
  if (!goalOf(scenario).usesPull || visitors === 0 || residents === 0) return sources;
  const { edge, offset, indices, drawOf } =
    jobs === undefined ? placesByDay(city, scenario, stores) : workplaces(city, jobs);
  const [edgeStart, edgeEnd] = [city.tree.edgeStart[root], city.tree.edgeEnd[root]];
  const visited = indices.filter(
    (index) => edge[index] >= edgeStart && edge[index] < edgeEnd && drawOf(index) > 0,
  );
  if (visited.length === 0) return sources;

  const first = sources.edge.length;
  const all = emptySources(first + visited.length);
  all.edge.set(sources.edge);
  all.offset.set(sources.offset);
  all.weight.set(sources.weight);
  let away = 0;
  for (let at = firstResident; at < first; at++) {
    away += visitors * sources.weight[at];
    all.weight[at] *= 1 - visitors;
  }
  const draws = visited.reduce((sum, index) => sum + drawOf(index), 0);
  visited.forEach((index, at) => {
    all.edge[first + at] = edge[index];
    all.offset[first + at] = offset[index];
    all.weight[first + at] = (away * drawOf(index)) / draws;
  });
  return all;
}
