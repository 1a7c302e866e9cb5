import { buildFromFiles } from '../../src/importers/build/build';
import { fixture } from './fixtures';
import { fileOf } from './tables';

export const faultFile = (path: string) =>
  fileOf(path.split('/').at(-1), fixture(`faults/${path}`));

/** Metres east and north in the made-up town of one square kilometre, as "lon lat". */
export const inTown = (east: number, north: number) =>
  `${(13.4 + east * 0.000_014_773).toFixed(7)} ${(52.5 + north * 0.000_008_993_2).toFixed(7)}`;

/** A cell of a table with a rectangle in it, in the same metres. */
export const outline = (west: number, south: number, east: number, north: number) =>
  `"POLYGON ((${[inTown(west, south), inTown(east, south), inTown(east, north), inTown(west, north), inTown(west, south)]}))"`;

export const withResidents = (file, corrections = {}, roads = 'square-kilometre.osm') =>
  buildFromFiles({ roads: { file: faultFile(roads) }, residents: { file, ...corrections } });

export const totalIn = async (file, corrections = {}) =>
  (await withResidents(file, corrections)).report.residents.people;
