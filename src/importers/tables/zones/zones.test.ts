import { describe, expect, it } from 'vitest';
import { fileOf, TOWN } from '../../../../test/support/tables';
import { withMessage } from '../../../../test/support/words';
import { readPolygons } from './zones';

const readZones = (file, extent, corrections) => readPolygons(file, extent, 'zones', corrections);
const readAreas = (file, extent) => readPolygons(file, extent, 'areas');

const outline = [
  [-58.4, -34.62],
  [-58.36, -34.62],
  [-58.36, -34.58],
  [-58.4, -34.62],
];
const hole = [
  [-58.37, -34.61],
  [-58.365, -34.61],
  [-58.365, -34.6],
  [-58.37, -34.61],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const collection = (...features) =>
  fileOf(
    'zones.geojson',
    JSON.stringify({
      type: 'FeatureCollection',
      features: features.map(([geometry, properties]) => ({
        type: 'Feature',
        geometry,
        properties,
      })),
    }),
  );

describe('readZones', () => {
  it('reads polygons with holes, rents and uses, and reports other shapes', async () => {
    const file = collection(
      [polygon(outline, hole), { NAME: 'Centro', Rent: '$1,200.50', land_use: 'Retail' }],
      [
        { type: 'MultiPolygon', coordinates: [[outline], [hole.map((point) => [...point, 9])]] },
        { land_use: 'retail', Rent: null },
      ],
      [{ type: 'Point', coordinates: [-58.4, -34.6] }, {}],
    );
    const { polygons: zones, notices } = await readZones(file, TOWN);
    expect({ zones, notices: notices.map(withMessage) }).toEqual({
      zones: [
        { name: 'Centro', polygons: [[outline, hole]], rent: 1200.5, use: 'Retail' },
        { name: 'zones 2', polygons: [[outline], [hole]], use: 'Retail' },
      ],
      notices: [
        { code: 'rows-skipped', message: 'zones.geojson: 1 left out, not a polygon: feature 3.' },
      ],
    });
  });

  it('blames the encoding, not the format, where it cannot tell the first', async () => {
    const text = JSON.stringify({
      type: 'Feature',
      properties: { name: '\xb1\xb1\xbe\xa9' },
      geometry: polygon(outline),
    });
    const file = fileOf('zones.geojson', Buffer.from(text, 'latin1'));
    await expect(readZones(file, TOWN)).rejects.toRefuse('Save it as UTF-8');
    expect((await readZones(file, TOWN, { encoding: 'gbk' })).polygons[0].name).toBe('北京');
  });

  it('names the feature with a broken ring or rent', async () => {
    await expect(
      readZones(collection([polygon(outline)], [polygon([[1, 2]])]), TOWN),
    ).rejects.toRefuse('feature 2: its polygon');
    await expect(
      readZones(collection([polygon(outline), { rent: 'cheap' }]), TOWN),
    ).rejects.toRefuse('feature 1: "cheap"');
  });
});

describe('readAreas', () => {
  it('reads a bare geometry, and turns swapped coordinates round', async () => {
    const file = fileOf(
      'park.json',
      JSON.stringify(polygon(outline.map((point) => point.toReversed()))),
    );
    expect(await readAreas(file, TOWN)).toMatchObject({
      polygons: [{ polygons: [[outline]] }],
      notices: [{ code: 'coordinates-swapped' }],
    });
  });

  it('does not mind the rent', async () => {
    expect(
      (await readAreas(collection([polygon(outline), { name: 'A', rent: 'cheap' }]), TOWN))
        .polygons,
    ).toEqual([{ name: 'A', polygons: [[outline]] }]);
  });

  it('refuses a table, projected polygons and a file without any', async () => {
    await expect(readAreas(fileOf('a.csv', 'a,b\n1,2'), TOWN)).rejects.toRefuse(
      'a.csv has no column for a polygon',
    );
    await expect(
      readAreas(collection([polygon(outline.map(([x, y]) => [x * 1e4, y * 1e4]))]), TOWN),
    ).rejects.toRefuse('projected');
    await expect(
      readAreas(collection([{ type: 'Point', coordinates: outline[0] }]), TOWN),
    ).rejects.toRefuse('holds points, where polygons are needed');
  });
});
