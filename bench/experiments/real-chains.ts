// Three real chains with their sales, each in its town, as a new scenario for the most customers.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import type { City } from '../../src/engine/city/types';
import { lazy } from '../../src/engine/lazy';
import { Planner } from '../../src/engine/plan/planner';
import type { OurStore, Scenario } from '../../src/engine/scenario/scenario';
import { newScenario } from '../../src/engine/trades/advice';
import { withGoal } from '../../src/engine/trades/goals';
import { buildFromFiles } from '../../src/importers/build/build';
import { sharedFile } from '../../test/support/real-customers';
import { sharedPath } from '../../test/support/shared';

export interface Chain {
  planner: Planner;
  scenario: Scenario;
}

type Row = Record<'id' | 'name' | 'lat' | 'lon' | 'sales' | 'months', string>;

function chainOf(
  city: City,
  file: string,
  factsOf?: (row: Row, rows: Row[]) => Partial<OurStore>,
): Chain {
  const text = readFileSync(sharedPath('data/sales', file), 'utf8');
  const rows = Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
  const scenario = {
    ...withGoal(newScenario(city), 'market', city),
    ownPlaces: rows.map(({ id, name, lon, lat }) => ({ id, name, x: +lon, y: +lat })),
    mine: rows.map((row) => ({ id: row.id, sales: +row.sales, ...factsOf?.(row, rows) })),
  };
  return { planner: new Planner(city), scenario };
}

const manhattan = lazy(() =>
  buildFromFiles({
    roads: sharedFile('data/manhattan/streets.geojson'),
    checkins: sharedFile('data/manhattan/checkins-2012.tsv.gz'),
    residents: sharedFile('data/residents/manhattan.csv'),
  }),
);

/** We have no roads for Des Moines, so it gets a grid of streets about 400 m apart. */
async function desMoines(): Promise<City> {
  const xs = Array.from({ length: 131 }, (_, at) => -94 + at * 0.0048);
  const ys = Array.from({ length: 111 }, (_, at) => 41.42 + at * 0.0036);
  const lines = [...xs.map((x) => ys.map((y) => [x, y])), ...ys.map((y) => xs.map((x) => [x, y]))];
  const grid = JSON.stringify({ type: 'MultiLineString', coordinates: lines });
  const roads = { file: new File([grid], 'grid.geojson') };
  return (await buildFromFiles({ roads, residents: sharedFile('data/residents/des-moines.csv') }))
    .city;
}

/** A name is a banner, and then a number or a town. One that fewer than three stores bear is no format. */
function bannerOf(row: Row, rows: Row[]): Partial<OurStore> {
  const wordsOf = ({ name }: Row): string => name.replace(/\s*(T-)?[#/\d(].*/, '');
  const isChain = rows.filter((other) => wordsOf(other) === wordsOf(row)).length >= 3;
  return { format: isChain ? wordsOf(row) : 'Independent', months: +row.months };
}

export const REAL_CHAINS = {
  'Bike stations': async () => chainOf((await manhattan()).city, 'manhattan-bikes-2017.csv'),
  'Bank branches': async () => chainOf((await manhattan()).city, 'manhattan-bank-2016.csv'),
  'Des Moines liquor': async () =>
    chainOf(await desMoines(), 'des-moines-liquor-2019.csv', bannerOf),
};
