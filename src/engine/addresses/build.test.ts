import { expect, it } from 'vitest';
import { metres, numbered, numberedTown } from '../../../test/support/addresses';
import { Snapper } from '../network/snap';
import { addressOf } from '../lookups/address';
import { indexCity } from '../lookups/indexed-city';
import { metresBetween } from './doors';
import { entranceOf } from './entrance';
import { readHouseNumbers } from './house-numbers';

it.each([
  ['12B', '12B'],
  ['12;14', '12|14'],
  ['12 y 14', '12|14'],
  ['12-16', '12-16|12|14|16'],
  ['37-12', '37-12'],
  ['12,12 BIS,14 FDO', '12|12 BIS|14'],
  ['12/1', '12/1'],
  ['5б корпус 2', '5б корпус 2'],
  ['5, 2. krs./Floor 2', '5'],
  ['5а, 3 подъезд', '5а'],
  ['s/n', ''],
  ['Km. 4', ''],
])('the house number “%s” is %s', (value, houses) => {
  const read = readHouseNumbers(value).map(({ number, suffix }) => `${number}${suffix}`);
  expect(read.join('|')).toBe(houses);
});

it.each([
  ['Calle León XIII', 'CL LEON XIII', true],
  ['Avenida Doctor Luis Herrera', 'Luis Herrera', true],
  ['Delancey Street', 'Delancy Street', true],
  ['Liberty Street', 'Liberty Plaza', false],
  ['Mill Street', 'Harbour Estate', false],
])('doors on %s that say %s are the road’s: %s', (road, street, linked) => {
  const { addresses } = numberedTown([{ ...numbered(road, 1, 3), street }]);
  expect(addresses.streets).toEqual([linked ? [road, street] : [street]]);
});

const nameAt = (city, east, north) => {
  const indexed = indexCity(city);
  return addressOf(indexed, indexed.snapper().snap(metres(east, north))).address;
};

it('names a point by the nearest number on its own street, as the town writes it', () => {
  const english = numberedTown([numbered('Mill Street', 2, '4B'), numbered('Quiet Lane')]);
  expect([110, 135, 400].map((east) => nameAt(english, east, 0))).toEqual([
    '2 Mill Street',
    '4B Mill Street',
    null,
  ]);
  expect(nameAt(english, 110, 100)).toBeNull();
  expect(nameAt(numberedTown([numbered('Calle Mayor', 2)]), 110, 0)).toBe('Calle Mayor 2');
});

it('scores a corner house on its own street, and any other at its door', () => {
  const { network } = numberedTown([numbered('Mill Street', 2)]);
  const moved = (door) =>
    metresBetween(
      door,
      entranceOf(network, new Snapper(network), { ...door, street: 'Mill Street' }),
    );
  expect(moved(metres(5, 20))).toBeCloseTo(20);
  expect(moved(metres(90, 20))).toBe(0);
});
