import { expect, it } from 'vitest';
import { townAt } from './townAt';

it('reads a latitude and then a longitude', () => {
  expect(townAt(' -34.9, -56.19 ')?.centre).toEqual({ x: -56.19, y: -34.9 });
});

it.each(['Paris', '75001', '10 115', '95.0, 10.0', '10.0, 190.0', ''])(
  'leaves "%s" to the search',
  (words) => {
    expect(townAt(words)).toBeNull();
  },
);
