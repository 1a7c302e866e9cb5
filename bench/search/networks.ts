import { readFileSync } from 'node:fs';
import { buildCity } from '../../src/engine/city/build';
import { decodeCity } from '../../src/engine/city/format';
import type { City } from '../../src/engine/city/types';
import { readRoads } from '../../src/importers/build/read-roads';
import { sharedPath } from '../../test/support/shared';

const EDGE_LISTS = {
  Oldenburg: ['OL.cedge', 'OL.cnode'],
  California: ['cal.cedge', 'cal.cnode'],
  Maine: ['USA-road-d.ME.gr.gz', 'USA-road-d.ME.co.gz'],
  'New York': ['NY-rebuilt.gr.gz', 'USA-road-d.NY.co.gz'],
};

export type NetworkName = 'Montevideo' | keyof typeof EDGE_LISTS;

export const MONTEVIDEO = new URL('../../public/cities/montevideo.city', import.meta.url);

/** All but Montevideo need the reference data. */
export async function loadNetwork(name: NetworkName): Promise<City> {
  if (name === 'Montevideo') return decodeCity(readFileSync(MONTEVIDEO));
  const [roads, nodes] = EDGE_LISTS[name].map(
    (file) => new File([readFileSync(sharedPath('data', 'networks', file))], file),
  );
  const meta = { id: name, name, credits: [], examples: [] };
  return buildCity({ meta, roads: (await readRoads({ roads, nodes })).roads }).city;
}
