import { describe, expect, test } from 'vitest';
import { METRES_PER_DEGREE, xScaleAt } from '../src/engine/network/geometry';
import { Planner } from '../src/engine/plan/planner';
import { Settler } from '../src/engine/residents/settle';
import { parseScenario } from '../src/engine/scenario/scenario';
import { buildFromFiles } from '../src/importers/build/build';
import { sharedFile } from './support/real-customers';
import { hasShared } from './support/shared';

const EVEN = 0.01;
const REACH = 400;

describe.runIf(hasShared('even populations on real maps'))(
  'under a grid that is even over the land',
  () => {
    test.each([
      'helsinki.osm.pbf',
      'krems.osm.gz',
      'manhattan-lower.osm.pbf',
      'princeton.osm',
      'las-palmas.osm.pbf',
    ])('the best site of %s reaches no more than a circle holds', async (name) => {
      const { city } = await buildFromFiles({ roads: sharedFile(`data/osm/${name}`) });
      const [west, south, east, north] = city.network.box;
      for (const side of [100, 500, 1000]) {
        const tall = side / METRES_PER_DEGREE;
        const wide = tall / xScaleAt(true, south);
        const settler = new Settler(city, 500);
        const { waters } = settler.ground;
        for (let x = west - 0.03; x < east + 0.03; x += wide)
          for (let y = south - 0.02; y < north + 0.02; y += tall) {
            const ring = [
              { x, y },
              { x: x + wide, y },
              { x: x + wide, y: y + tall },
              { x, y: y + tall },
            ];
            const land = side > 100 ? waters.landShareOf([[ring]]) : 1;
            settler.addArea([[ring]], EVEN * land * side ** 2, { isCell: true });
          }
        const { score } = new Planner({ ...city, residents: settler.finish().residents }).solve(
          parseScenario({ version: 2, goal: 'cover', reach: REACH, residents: 1 }),
        ).solution;
        expect(-score).toBeLessThanOrEqual(EVEN * Math.PI * REACH ** 2);
      }
    });
  },
);
