// People shop from where they spend the day, and not only from home.
import { isVisitedByDay } from '../categories/families';
import { goalOf } from '../goals';
import { emptySources, type Sources } from '../objectives/sources';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Store } from '../stores/store';
import type { Resolved } from '../tags/resolve';

/**
 * Moves a share of the residents' demand to the places under `root` where people go by day, which
 * become further sources. With no such place, everybody stays at home.
 */
export function withVisitors(
  city: IndexedCity,
  scenario: Resolved,
  stores: Store[],
  { root, sources, firstResident }: { root: number; sources: Sources; firstResident: number },
): Sources {
  const { visitors, residents, discountClusters } = scenario;
  if (!goalOf(scenario).usesPull || visitors === 0 || residents === 0) return sources;
  const ofStores = new Set(stores.map(({ index }) => index));
  const drawOf = (index: number): number => (discountClusters ? city.clusters().weight[index] : 1);
  const { edge, offset } = city.placePositions();
  const [edgeStart, edgeEnd] = [city.tree.edgeStart[root], city.tree.edgeEnd[root]];
  const visited = [...city.categories()]
    .flatMap(([category, members]) => (isVisitedByDay(category) ? members : []))
    .filter((index) => edge[index] >= edgeStart && edge[index] < edgeEnd)
    .filter((index) => !ofStores.has(index) && drawOf(index) > 0);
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
