import type { City, Residents } from '../../../src/engine/city/types';
import { median } from '../../../src/engine/customers/statistics';
import { METRES_PER_DEGREE, pointAt, xScaleAt } from '../../../src/engine/network/geometry';
import { Snapper } from '../../../src/engine/network/snap';
import type { Box, Point, Position } from '../../../src/engine/network/types';
import { buildFromFiles } from '../../../src/importers/build/build';
import { sharedFile } from '../../../test/support/real-customers';
import { type Findings, table } from '../report/page';
import { bestSite, peopleNear, percent, streetPoints } from './residents';

/** Roads, counts, and the box that the cut map keeps. */
const TOWNS: Record<string, [string, string, Box]> = {
  Manhattan: ['manhattan/streets.geojson', 'manhattan.csv', [-74, 40.74, -73.96, 40.78]],
  'Porto Alegre': [
    'osm/porto-alegre.osm.pbf',
    'porto-alegre-mollweide.tif',
    [-51.21, -30.08, -51.16, -30.03],
  ],
};
const SQUARE_METRES = 1000;

/** The town's people, added up in squares, as a table of the squares' outlines or of their middles. */
function coarsened({ network, residents }: City, as: 'outlines' | 'middles'): File {
  const { edge, offset, people } = residents!;
  const tall = SQUARE_METRES / METRES_PER_DEGREE;
  const wide = tall / xScaleAt(true, network.box[1]);
  const squares = new Map<string, number>();
  people.forEach((count, at) => {
    const { x, y } = pointAt(network, { edge: edge[at], offset: offset[at] });
    const corner = (dx: number, dy: number): string =>
      `${(Math.floor(x / wide) + dx) * wide} ${(Math.floor(y / tall) + dy) * tall}`;
    const ring = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)];
    const shape =
      as === 'outlines' ? `POLYGON ((${ring.join(', ')}))` : `POINT (${corner(0.5, 0.5)})`;
    squares.set(shape, count + (squares.get(shape) ?? 0));
  });
  const rows = Array.from(squares, ([shape, count]) => `"${shape}",${Math.round(count)}`);
  return new File([['wkt,population', ...rows].join('\n')], 'squares.csv');
}

async function rowsOf(
  name: string,
  [roadFile, counts, box]: (typeof TOWNS)[string],
): Promise<string[][]> {
  const roads = sharedFile(`data/${roadFile}`);
  const residents = sharedFile(`data/residents/${counts}`);
  const { city: whole } = await buildFromFiles({ roads, residents });
  const snapper = new Snapper(whole.network);
  const truthAt = (points: Point[]): number[] =>
    peopleNear(
      whole,
      whole.residents!,
      points.map((point) => snapper.snap(point)!),
    );
  const cities = {
    'A map cut to a box': await buildFromFiles({ roads: { ...roads, box }, residents }),
    'Squares of 1 km': await buildFromFiles({
      city: whole,
      residents: { file: coarsened(whole, 'outlines') },
    }),
    'Their middles alone': await buildFromFiles({
      city: whole,
      residents: { file: coarsened(whole, 'middles') },
    }),
  };
  return Object.entries(cities).map(([label, { city }], row) => {
    const people: Residents = city.residents!;
    const sites: Position[] = [bestSite(city, people), ...streetPoints(city)];
    const claimed = peopleNear(city, people, sites);
    const truth = truthAt(sites.map((site) => pointAt(city.network, site)));
    const errors = truth.flatMap((each, at) => (each > 0 ? Math.abs(claimed[at] / each - 1) : []));
    return [
      row === 0 ? name : '',
      label,
      percent(median(errors)),
      percent(claimed[0] / truth[0]),
      percent(truth[0] / Math.max(...truth)),
    ];
  });
}

/** What a cut map or a coarse file costs, against the whole map with its finest counts. */
export async function testCounts(): Promise<Findings> {
  const rows: string[][] = [];
  for (const [name, files] of Object.entries(TOWNS)) rows.push(...(await rowsOf(name, files)));
  const head = [
    'Town',
    'Given',
    'Median error',
    'Claimed at its best site',
    'People at its best site',
  ];
  return { blocks: { counts: table(head, rows) }, charts: {} };
}
