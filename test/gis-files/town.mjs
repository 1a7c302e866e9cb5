// Writes a made-up town as GeoJSON, for make.sh to convert.
import { writeFileSync } from 'node:fs';

const at = (east, north) => [
  Number((-73.99 + 0.0012 * east + 0.0001 * Math.sin(3 * north + east)).toFixed(7)),
  Number((40.73 + 0.0009 * north + 0.0001 * Math.cos(2 * east + north)).toFixed(7)),
];
const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const save = (name, features) =>
  writeFileSync(
    name,
    `{"type":"FeatureCollection","features":[\n${features.map((each) => JSON.stringify(each)).join(',\n')}\n]}\n`,
  );
const steps = [0, 1, 2, 3];

save(
  'roads.geojson',
  steps.flatMap((step) => [
    feature(
      'LineString',
      steps.map((east) => at(east, step)),
      { name: `Calle Año ${step}`, highway: 'residential' },
    ),
    feature(
      'LineString',
      steps.map((north) => at(step, north)),
      { name: `Müller Avenue ${step}`, highway: 'tertiary' },
    ),
  ]),
);
save(
  'places.geojson',
  [
    ['007', 'Café Añil', 'Café', 30, 0.4, 0.1],
    ['p2', '<b>Bold</b> & Co', 'Bakery', 55, 2.9, 1.3],
    ['p3', '=1+1', 'Bakery', 12, 1.1, 2.6],
    ['p4', 'Straße Bar', 'Bar', 41, 2.3, 2.9],
  ].map(([id, name, category, customers, east, north]) =>
    feature('Point', at(east, north), { place_id: id, name, category, customers }),
  ),
);
const ring = (west, east) => [
  at(west, -0.2),
  at(east, -0.2),
  at(east, 3.2),
  at(west, 3.2),
  at(west, -0.2),
];
save('zones.geojson', [
  feature('Polygon', [ring(-0.2, 1.5)], { name: 'West', rent: 20.5, population: 1200 }),
  feature('Polygon', [ring(1.5, 3.2), [at(2.3, 1.3), at(2.3, 1.7), at(2.7, 1.7), at(2.3, 1.3)]], {
    name: 'East',
    rent: 35,
    population: 300,
  }),
]);
// 12 by 12 cells of 50 m in UTM zone 18N. The western column has no data, and each other cell 10 people.
const rows = Array.from({ length: 12 }, () => `-200 ${Array(11).fill(10).join(' ')}`);
writeFileSync(
  'people.asc',
  `ncols 12\nnrows 12\nxllcorner 585150\nyllcorner 4509150\ncellsize 50\nNODATA_value -200\n${rows.join('\n')}\n`,
);
