import { InputError } from '../../engine/errors';

const MEGABYTE = 1_000_000;

/** The most that Bestcorner takes in. docs/data.md states these. */
export const LIMITS = {
  /** A file as it is stored. */
  fileBytes: 2000 * MEGABYTE,
  /** A gzipped file once unpacked. */
  unpackedBytes: 4000 * MEGABYTE,
  /** Real data packs to a tenth or so. Past `packingGraceBytes`, this much more is a bomb. */
  packingRatio: 250,
  packingGraceBytes: 64 * MEGABYTE,
  /** JSON is held in memory whole. */
  wholeFileBytes: 400 * MEGABYTE,
  /** So are the unpacked sheets of a workbook, at over ten times their size. */
  workbookBytes: 100 * MEGABYTE,
  rowCharacters: 4_000_000,
  columns: 2000,
  roadVertices: 3_000_000,
  /** A street grid has two segments for each vertex. */
  roadSegments: 6_000_000,
  /** The nodes of an OpenStreetMap file that are held while it is read, most of them of buildings. */
  extractNodes: 40_000_000,
  places: 250_000,
  checkins: 20_000_000,
  users: 2_000_000,
  venues: 4_000_000,
  profileColumns: 200,
} as const;

export const formatCount = (count: number): string => count.toLocaleString('en-US');
/** "1 road", "4,617 roads". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
export const formatBytes = (bytes: number): string =>
  `${formatCount(Math.ceil(bytes / MEGABYTE))} MB`;

/** Refuses a file that holds more than `most` of `things`. */
export function checkLimit(fileName: string, count: number, most: number, things: string): void {
  if (count <= most) return;
  throw new InputError(
    `${fileName} has more than ${formatCount(most)} ${things}, which is the most that Bestcorner takes. Use a smaller part of it.`,
  );
}

export function checkRoadSize(fileName: string, vertices: number, segments: number): void {
  checkLimit(fileName, vertices, LIMITS.roadVertices, 'road vertices');
  checkLimit(fileName, segments, LIMITS.roadSegments, 'road segments');
}
