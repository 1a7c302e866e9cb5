import { expect, it } from 'vitest';
import { suggestName } from './suggestName';

const label = (name, kind, x) => ({ name, kind, x, y: 0 });

it('takes the one largest place in the box', () => {
  const labels = [label('Krems', 'city', 1), label('Stein', 'town', 2), label('Melk', 'town', 3)];
  expect(suggestName('map.osm', labels)).toBe('Krems');
  expect(suggestName('map.osm', labels, [2.5, -1, 4, 1])).toBe('Melk');
  expect(suggestName('map.osm', labels, [1.5, -1, 4, 1])).toBe('My town');
});

it.each([
  ['las-palmas-latest.osm.pbf', 'Las Palmas'],
  ['évora_centro.geojson', 'Évora Centro'],
  ['planet_-15.5,28.0_-15.4,28.2.osm.pbf', 'My town'],
  ['Stoke-on-Trent.osm', 'Stoke-on-Trent'],
])('makes %s fit to read', (fileName, name) => expect(suggestName(fileName, [])).toBe(name));
