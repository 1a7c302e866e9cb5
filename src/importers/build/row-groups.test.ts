import fc from 'fast-check';
import { parquetMetadata } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, it } from 'vitest';
import { buildTown, fileOf } from '../../../test/support/tables';
import { describeSkipped } from '../../words/importing/rows';
import { COMMAND_FORMATTER } from '../../words/formatters';
import { projectionOf } from '../projection';

const HERE = { x: -58.38, y: -34.6 };
const SPOTS = { here: HERE, north: { x: -58.38, y: -30 }, abroad: { x: 2.35, y: 48.85 } };
const GROUP = 1100;

const groupAt = ({ x, y }) =>
  Array.from({ length: GROUP }, (_, at) => ({ x: x + (at % 20) / 2000, y: y + (at % 7) / 2000 }));
const square = ({ x, y }, side) => ({
  type: 'Polygon',
  coordinates: [
    [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
      [x, y],
    ],
  ],
});
const POSITIONS = {
  columns: (points) => [
    { name: 'lon', type: 'DOUBLE', data: points.map((at) => at?.x ?? null) },
    { name: 'lat', type: 'DOUBLE', data: points.map((at) => at?.y ?? null) },
  ],
  shapes: (points) => [
    {
      name: 'geometry',
      type: 'GEOMETRY',
      data: points.map((at) =>
        !at || at.type ? at : { type: 'Point', coordinates: [at.x, at.y] },
      ),
    },
  ],
};

/** Without statistics, every row has to be read. `ruined` groups cannot be, but for their counts. */
function parquet(points, { form = 'columns', statistics = true, ruined = [] } = {}) {
  const buffer = parquetWriteBuffer({
    columnData: [
      { name: 'id', type: 'STRING', data: points.map((_, at) => `p${at}`) },
      { name: 'population', type: 'INT32', data: points.map((_, at) => 1 + (at % 3)) },
      ...POSITIONS[form](points),
    ],
    rowGroupSize: GROUP,
    statistics,
  });
  const bytes = new Uint8Array(buffer);
  for (const group of ruined) {
    const { meta_data: chunk } = parquetMetadata(buffer).row_groups[group].columns[0];
    const start = Number(chunk.dictionary_page_offset ?? chunk.data_page_offset);
    bytes.fill(0xff, start, start + Number(chunk.total_compressed_size));
  }
  return fileOf('world.parquet', bytes);
}

async function outcome(role, file, more = {}) {
  const source = { file, ...more };
  const request =
    role === 'places' ? { places: [{ ...source, people: false }] } : { residents: source };
  try {
    const { city, report } = await buildTown(request);
    const { rows, used } = report.tables[0];
    const swapped = report.notices.some(({ code }) => code === 'coordinates-swapped');
    return { places: city.places, people: report.residents, rows, used, swapped };
  } catch (error) {
    return error.fault;
  }
}

it('gives the same city and counts as reading every row does', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...Object.values(SPOTS)), { minLength: 2, maxLength: 3 }),
    fc.constantFrom('places', 'residents'),
    fc.constantFrom('columns', 'shapes'),
    fc.boolean(),
    async (spots, role, form, isSwapped) => {
      const points = spots
        .flatMap(groupAt)
        .map(({ x, y }) => (isSwapped ? { x: y, y: x } : { x, y }));
      expect(await outcome(role, parquet(points, { form }))).toEqual(
        await outcome(role, parquet(points, { form, statistics: false })),
      );
    },
  );
  await fc.assert(property, { seed: 27, numRuns: 16 });
});

it.each(['columns', 'shapes'])(
  'does not decode far groups of %s, and numbers the rest rightly',
  async (form) => {
    const points = [HERE, SPOTS.abroad, HERE].flatMap(groupAt).with(2 * GROUP + 4, null);
    const file = parquet(points, { form, ruined: [1] });
    const { report } = await buildTown({ places: [{ file, people: false }] });
    expect(report.tables[0]).toMatchObject({ rows: 3 * GROUP, used: 2 * GROUP - 1 });
    expect(
      report.tables[0].skipped.map((each) => describeSkipped(each, COMMAND_FORMATTER)),
    ).toEqual([
      '1 left out, no position: feature 2205 ("p2204").',
      '1,100 left out, outside the town: feature 1101 and 1,099 more.',
    ]);
    expect((await outcome('residents', file)).people.leftOut).toBeGreaterThanOrEqual(2 * GROUP);
  },
);

it('says where a file lies that misses the town', async () => {
  const file = parquet([SPOTS.abroad, SPOTS.north].flatMap(groupAt), { ruined: [1] });
  expect(await outcome('places', file)).toMatchObject({
    code: 'misses-town',
    example: SPOTS.abroad,
  });
});

it('judges projected groups by where they lie on the globe', async () => {
  const crs = 'EPSG:32721';
  const { fromDegrees } = await projectionOf('', crs);
  const points = [HERE, SPOTS.north, HERE].flatMap(groupAt).map(fromDegrees);
  const file = parquet(points, { form: 'shapes', ruined: [1] });
  expect(await outcome('places', file, { crs })).toMatchObject({
    rows: 3 * GROUP,
    used: 2 * GROUP,
  });
});

it('keeps an area whose middle is far away, and which reaches into the town', async () => {
  const areas = groupAt(SPOTS.north).map((at) => square(at, 0.0001));
  const shapes = [...areas, ...areas.slice(1), square({ x: -58.39, y: -34.61 }, 0.3)];
  const [fast, slow] = await Promise.all(
    [true, false].map((statistics) =>
      outcome('residents', parquet(shapes, { form: 'shapes', statistics })),
    ),
  );
  expect(fast).toEqual(slow);
  expect(fast.used).toBe(1);
});
