// Simulated homes and a rival, for the paper's nine vertices.
import type { ExamplePlace } from './example';

/** A home's influence is its people. */
export const HOMES: ExamplePlace[] = [
  { id: 'A', influence: 170, at: { node: '2' } },
  { id: 'B', influence: 240, at: { node: '3' } },
  { id: 'C', influence: 150, at: { node: '6' } },
  { id: 'D', influence: 100, at: { node: '9' } },
];

export const RIVAL: ExamplePlace = { id: 'Rival', influence: -1, at: { node: '5' } };

/** The reach of coverage, and the distance over which a store's pull halves under market share. */
export interface Lengths {
  reach: number;
  half: number;
}

/** A reach stops short of the rival's nearest home, which it would otherwise cover already. */
export const LENGTH_RANGE = { minValue: 0.5, maxValue: 4.5, step: 0.5 };

/** The areas below the root, by their numbers. */
export const AREAS = [1, 2, 3, 4, 5, 6];
