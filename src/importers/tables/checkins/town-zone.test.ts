import { expect, it } from 'vitest';
import { townZone } from './town-zone';

it.each([
  ['America/Montevideo', [-56.3, -34.93, -56.05, -34.8]],
  ['Atlantic/Canary', [-15.54, 28.013, -15.39, 28.177]],
  ['Europe/Madrid', [-8.78, 42.19, -8.67, 42.25]],
  ['Asia/Kolkata', [72.8, 19, 72.95, 19.2]],
])('finds %s, which the longitude does not give', async (zone, box) => {
  expect(await townZone({ geographic: true, box })).toBe(zone);
});

it('goes by the streets, where the middle of their box is at sea', async () => {
  const network = { pointX: [-56.16, -56.17, -50], pointY: [-34.9, -34.89, -40] };
  const extent = { geographic: true, box: [-56.17, -40, -50, -34.89], network };
  expect(await townZone(extent)).toBe('America/Montevideo');
});
