import { expect, it } from 'vitest';
import { matchPoint } from './coordinates';

const montevideo = { geographic: true, box: [-56.3, -34.95, -56, -34.8] };

it.each([
  '-34.90500, -56.19000',
  '-34.905,-56.19',
  '(-34.905 -56.19)',
  '−34.905; −56.19',
  '-34,905, -56,19',
  '-34,905 -56,19',
  '-56.19  -34.905',
  '[-56.19, -34.905]',
  '34.905° S, 56.19° W',
  'S 34.905 W 56.19',
  '56.19W 34.905S',
  `34°54'18"S 56°11'24"W`,
  '34° 54′ 18″ S, 56° 11′ 24″ O',
  `S 34° 54.3' W 56° 11.4'`,
  'lat: -34.905, lng: -56.19',
  'Longitude -56.19 Latitude -34.905',
  'POINT (-56.19 -34.905)',
  'geo:-34.905,-56.19?z=17',
  'https://www.google.com/maps/@-34.905,-56.19,17z',
  'https://www.google.com/maps/place/X/@-34.91,-56.2,17z/data=!3d-34.905!4d-56.19',
  'https://www.openstreetmap.org/?mlat=-34.905&mlon=-56.19#map=17/-34.91/-56.2',
  'Rivera 2500 at Soca -34.90500, -56.19000',
])('reads %s', (text) => {
  const { at } = matchPoint(montevideo, text);
  expect([at.y, at.x]).toEqual([expect.closeTo(-34.905, 9), expect.closeTo(-56.19, 9)]);
});

it('reads the O of German as east', () => {
  const krems = { geographic: true, box: [15.5, 48.3, 15.7, 48.5] };
  expect(matchPoint(krems, '48,41° N, 15,61° O').at).toMatchObject({ x: 15.61, y: 48.41 });
});

it.each(['x 120.5, y 30', '120.5, 30'])('reads %s on a map in a file’s own units', (text) => {
  const { at } = matchPoint({ geographic: false, box: [0, 0, 200, 200] }, text);
  expect(at).toMatchObject({ x: 120.5, y: 30 });
});

it.each(['40.73, -73.99', '34.905, 56.19', '56.19°S 34.905°W'])('%s is off the map', (text) => {
  expect(matchPoint(montevideo, text).reason).toBe('off-the-map');
});

it.each(['4/208', '14, 3', 'N 14 E 2', 'Mayor 14, 3º, 2ª', `34°74'S 56°11'W`, ''])(
  '“%s” is no position',
  (text) => {
    expect(matchPoint(montevideo, text)).toBeNull();
  },
);
