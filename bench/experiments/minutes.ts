// Our minutes against RoutingKit's, between the same junctions.
import { readFileSync } from 'node:fs';
import type { City } from '../../src/engine/city/types';
import { median } from '../../src/engine/customers/statistics';
import { distanceTo, shortestPaths } from '../../src/engine/network/paths';
import type { Position } from '../../src/engine/network/types';
import { Snapper } from '../../src/engine/network/snap';
import { Planner } from '../../src/engine/plan/planner';
import { METRES_A_MINUTE, type Travel } from '../../src/engine/modes';
import { buildFromFiles } from '../../src/importers/build/build';
import { sharedFile } from '../../test/support/real-customers';
import { sharedPath } from '../../test/support/shared';
import { rankCorrelation } from '../../src/engine/customers/statistics';
import { mean } from './statistics';

export const loadTown = async (name: string): Promise<City> =>
  (await buildFromFiles({ roads: sharedFile(`data/osm/${name}.osm.pbf`) })).city;

interface Agreement {
  /** The median of ours over theirs. */
  ratio: number;
  within10: number;
  /** The share within 20% of the median ratio. */
  nearMedian: number;
  correlation: number;
}

/** Distances are given as the time to walk them. */
export function agreementWith(city: City, travel: Travel, file: string): Agreement {
  const { network, graph } = new Planner(city).toolsFor({ travel, traffic: 1 }).city;
  const [ours, theirs]: number[][] = [[], []];
  const rows = readFileSync(sharedPath('answers', 'travel', file), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  // A junction may be one of two footways or on a bridge, where no door could be.
  const anywhere = new Snapper({
    ...network,
    ways: network.ways.map(() => ({ name: null, kind: 'other' })),
  });
  const at = (x: number, y: number): Position => anywhere.snap({ x, y })!;
  for (const row of rows) {
    const [ax, ay, bx, by, minutes] = row.split(',').map(Number);
    const length =
      distanceTo(shortestPaths(graph(), [at(ax, ay)]), at(bx, by)) / network.ticksPerUnit;
    ours.push(travel === 'distance' ? length / METRES_A_MINUTE.walk : length);
    theirs.push(minutes);
  }
  const ratios = ours.map((minutes, at) => minutes / theirs[at]);
  const ratio = median(ratios);
  const shareWithin = (centre: number, tolerance: number): number =>
    mean(ratios.map((each) => Number(Math.abs(each / centre - 1) <= tolerance)));
  return {
    ratio,
    within10: shareWithin(1, 0.1),
    nearMedian: shareWithin(ratio, 0.2),
    correlation: rankCorrelation(ours, theirs),
  };
}
