import { readFileSync } from 'node:fs';
import { decodeCity } from '../../src/engine/city/format';
import type { City } from '../../src/engine/city/types';
import { buildFromFiles } from '../../src/importers/build/build';
import { sharedFile } from '../../test/support/real-customers';

const bundled = async (id: string): Promise<City> =>
  decodeCity(readFileSync(new URL(`../../public/cities/${id}.city`, import.meta.url)));
const extract = async (file: string): Promise<City> =>
  (await buildFromFiles({ roads: sharedFile(`data/osm/${file}`) })).city;

/** Real towns with their places, as a user would get them. */
export const TOWNS = {
  Montevideo: () => bundled('montevideo'),
  Astana: () => bundled('astana'),
  'Las Palmas': () => extract('las-palmas.osm.pbf'),
  Helsinki: () => extract('helsinki.osm.pbf'),
  Krems: () => extract('krems.osm.gz'),
  Princeton: () => extract('princeton.osm'),
  'Lower Manhattan': () => extract('manhattan-lower.osm.pbf'),
} satisfies Record<string, () => Promise<City>>;

export type TownName = keyof typeof TOWNS;
