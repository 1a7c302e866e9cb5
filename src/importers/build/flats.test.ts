import { expect, it } from 'vitest';
import { fixture } from '../../../test/support/fixtures';
import { buildFromFiles } from './build';

it.each([
  ['unit-slash-address', [153.0744157, 153.0786086]],
  ['unit-address-unfound', [16.3726969, 16.3714024, 16.3703236]],
])('%s: each address with a flat is placed at its house', async (folder, longitudes) => {
  const file = (name) => new File([fixture(`faults/${folder}/${name}`)], name);
  const { city } = await buildFromFiles({
    roads: { file: file('t.osm') },
    places: [{ file: file('p.csv'), people: false }],
  });
  expect(city.places.map(({ x }) => x)).toEqual(longitudes.map((x) => expect.closeTo(x, 4)));
});
