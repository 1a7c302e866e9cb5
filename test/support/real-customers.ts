import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { City } from '../../src/engine/city/types';
import type { CustomerOptions } from '../../src/engine/customers/input';
import { buildFromFiles } from '../../src/importers/build/build';
import { sharedPath } from './shared';

/** A file of the reference data, as the importers take it. */
export const sharedFile = (path: string): { file: File } => ({
  file: new File([readFileSync(sharedPath(path))], basename(path)),
});

/** Manhattan with the 2012 check-ins, or with the smaller set that has profiles. */
export async function manhattan(
  which: '2012' | 'profiled',
  customers: CustomerOptions = {},
): Promise<City> {
  const open = (name: string): { file: File } => sharedFile(`data/manhattan/${name}`);
  const files =
    which === '2012'
      ? { checkins: open('checkins-2012.tsv.gz') }
      : { checkins: open('checkins-profiled.csv.gz'), profiles: open('profiles.tsv') };
  return (await buildFromFiles({ roads: open('streets.geojson'), ...files, customers })).city;
}

/** The restaurants come without roads, so they all join one invented street. */
export async function restaurants(customers: CustomerOptions = {}): Promise<City> {
  const street = {
    type: 'LineString',
    coordinates: [
      [-101.1, 18.8],
      [-99.1, 23.8],
    ],
  };
  const roads = {
    type: 'FeatureCollection',
    features: [{ type: 'Feature', properties: {}, geometry: street }],
  };
  const { city } = await buildFromFiles({
    roads: { file: new File([JSON.stringify(roads)], 'street.geojson') },
    places: [{ ...sharedFile('data/restaurants/geoplaces2.csv'), encoding: 'windows-1252' }],
    checkins: sharedFile('data/restaurants/rating_final.csv'),
    profiles: sharedFile('data/restaurants/userprofile.csv'),
    maxJoinDistance: 1e6,
    customers,
  });
  return city;
}
