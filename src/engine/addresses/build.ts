import type { Network, Point } from '../network/types';
import { doorAt, metresBetween, SAME_BUILDING_METRES } from './doors';
import { type HouseNumber, readHouseNumbers, suffixKey } from './house-numbers';
import { roadFinder } from './link-roads';
import { readName, wholeKey } from './street-names';
import type { Addresses, AddressSource } from './types';
import { NUMBER_FIRST_TYPES } from './vocabulary';

type House = HouseNumber & { key: string };

interface Door {
  house: House;
  /** Its row in the source. */
  row: number;
}

interface StreetRows {
  spellings: string[];
  rows: number[];
}

/** More buildings than this with one address make it no more ambiguous. */
const MOST_NAMESAKES = 100;

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Brings together the rows whose streets are one, however they spell it. */
function groupByStreet(source: AddressSource, network: Network): StreetRows[] {
  const spelled = source.streets.map((name) => ({ name, rows: [] as number[] }));
  source.street.forEach((street, row) => spelled[street].rows.push(row));
  // The commonest spelling names a street that has no road.
  spelled.sort((a, b) => b.rows.length - a.rows.length || compare(a.name, b.name));
  const findRoad = roadFinder(network);
  const streets = new Map<string, StreetRows>();
  for (const { name, rows } of spelled) {
    rows.sort((a, b) => source.x[a] - source.x[b] || source.y[a] - source.y[b]);
    const road = findRoad(
      name,
      rows.map((row) => doorAt(source, row)),
    );
    const key = wholeKey(readName(road[0] ?? name));
    const before = streets.get(key) ?? { spellings: road.includes(name) ? [name] : [], rows: [] };
    streets.set(key, {
      spellings: [...new Set([...before.spellings, ...road, name])],
      rows: before.rows.concat(rows),
    });
  }
  return [...streets.values()].sort((a, b) => compare(a.spellings[0], b.spellings[0]));
}

/** A building and the shops in it repeat one address. The middle one stands for them all. */
function oneForEachBuilding(source: AddressSource, doors: Door[]): Door[] {
  const at = ({ row }: Door): Point => doorAt(source, row);
  const buildings: Door[][] = [];
  let namesakes: Door[][] = [];
  for (const door of doors) {
    const house = namesakes[0]?.[0].house;
    if (house?.number !== door.house.number || house.key !== door.house.key) namesakes = [];
    const building = namesakes.find(
      ([first]) => metresBetween(at(first), at(door)) <= SAME_BUILDING_METRES,
    );
    if (building) building.push(door);
    else if (namesakes.length < MOST_NAMESAKES) {
      namesakes.push([door]);
      buildings.push(namesakes.at(-1)!);
    }
  }
  return buildings.map((building) => building[(building.length - 1) >> 1]);
}

function writesNumberFirst(streets: string[][]): boolean {
  const types = streets.flatMap(([name]) => readName(name).types[0] ?? []);
  const count = types.filter((type) => NUMBER_FIRST_TYPES.has(type)).length;
  return count * 2 > types.length && count * 5 > streets.length;
}

/** Sorts house numbers into the form that a city keeps. Null where there are none. */
export function buildAddresses(source: AddressSource, network: Network): Addresses | null {
  const houses = source.houses.map((value) =>
    readHouseNumbers(value).map((house): House => ({ ...house, key: suffixKey(house.suffix) })),
  );
  const most = source.house.reduce((sum, house) => sum + houses[house].length, 0);
  const [number, suffix, x, y] = [0, 1, 2, 3].map(() => new Int32Array(most));
  const suffixes = new Map([['', 0]]);
  const streets: string[][] = [];
  const firstDoor = [0];
  let count = 0;
  for (const { spellings, rows } of groupByStreet(source, network)) {
    const doors = rows.flatMap((row) => houses[source.house[row]].map((house) => ({ house, row })));
    if (doors.length === 0) continue;
    doors.sort(
      (a, b) =>
        (a.house.number % 2) - (b.house.number % 2) ||
        a.house.number - b.house.number ||
        compare(a.house.key, b.house.key) ||
        source.x[a.row] - source.x[b.row] ||
        source.y[a.row] - source.y[b.row],
    );
    for (const { house, row } of oneForEachBuilding(source, doors)) {
      if (!suffixes.has(house.suffix)) suffixes.set(house.suffix, suffixes.size);
      number[count] = house.number;
      suffix[count] = suffixes.get(house.suffix)!;
      x[count] = source.x[row];
      y[count++] = source.y[row];
    }
    streets.push(spellings);
    firstDoor.push(count);
  }
  if (count === 0) return null;
  return {
    streets,
    firstDoor: Int32Array.from(firstDoor),
    number: number.slice(0, count),
    suffix: suffix.slice(0, count),
    suffixes: [...suffixes.keys()],
    x: x.slice(0, count),
    y: y.slice(0, count),
    numberFirst: writesNumberFirst(streets),
  };
}
