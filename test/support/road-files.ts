import type { RoadSource } from '../../src/engine/network/types';
import { readRoads } from '../../src/importers/build/read-roads';
import type { RoadData, RoadRequest } from '../../src/importers/roads/types';
import { type Elements, pbfBlock, pbfHeader } from './pbf-writer';

type Content = string | Uint8Array;

export const fileOf = (content: Content, name = 'roads'): File =>
  new File([content as BlobPart], name);

/** The files' names say nothing of their format. */
export const read = (
  roads: Content,
  nodes?: Content,
  options: Partial<RoadRequest> = {},
): Promise<RoadData> =>
  readRoads({
    roads: fileOf(roads),
    nodes: nodes === undefined ? undefined : fileOf(nodes, 'nodes'),
    ...options,
  });

export const codes = (data: RoadData): string[] => data.notices.map(({ code }) => code);

/** Each segment as "x,y x,y", whatever the order of the nodes and segments. */
export const segmentsOf = ({ x, y, from, to }: RoadSource): string[] =>
  Array.from(from, (start, segment) =>
    [start, to[segment]]
      .map((node) => `${x[node]},${y[node]}`)
      .sort()
      .join(' '),
  ).sort();

export const lineFeature = (coordinates: number[][], properties = {}): object => ({
  type: 'Feature',
  properties,
  geometry: { type: 'LineString', coordinates },
});

export const collection = (features: object[], rest = {}): string =>
  JSON.stringify({ type: 'FeatureCollection', features, ...rest });

export const toPbf = (elements: Elements, compression = 3): Buffer =>
  Buffer.concat([pbfHeader(), pbfBlock(elements, compression)]);

export function toOverpass({ nodes = [], ways = [], relations = [] }: Elements, rest = {}): string {
  const elements = [
    ...nodes.map((node) => ({ type: 'node', ...node })),
    ...ways.map((way) => ({ type: 'way', ...way })),
    ...relations.map((relation) => ({
      type: 'relation',
      ...relation,
      members: relation.members.map((member) => ({ type: 'way', ...member })),
    })),
  ];
  return JSON.stringify({ version: 0.6, elements, ...rest }, null, 1);
}

export function toXml({ nodes = [], ways = [], relations = [] }: Elements): string {
  const escape = (text: string): string =>
    text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);
  const element = (name: string, attributes: string, children: string[], tags = {}): string => {
    const pairs = Object.entries<string>(tags).map(([k, v]) => `<tag k="${k}" v="${escape(v)}"/>`);
    return `<${name} ${attributes}>${[...children, ...pairs].join('')}</${name}>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">',
    ...nodes.map((it) =>
      element('node', `id="${it.id}" lat="${it.lat}" lon="${it.lon}"`, [], it.tags),
    ),
    ...ways.map((it) =>
      element(
        'way',
        `id="${it.id}"`,
        it.nodes.map((ref) => `<nd ref="${ref}"/>`),
        it.tags,
      ),
    ),
    ...relations.map(({ id, members, tags }) => {
      const children = members.map(
        (it) => `<member type="way" ref="${it.ref}" role="${it.role}"/>`,
      );
      return element('relation', `id="${id}"`, children, tags);
    }),
    '</osm>\n',
  ].join('\n');
}

/** A node on a made-up grid, `east` and `north` thousandths of a degree from its corner. */
export const gridNode = (
  id: number,
  east: number,
  north: number,
  tags?: Record<string, string>,
): NonNullable<Elements['nodes']>[number] => ({
  id,
  lon: (100_000 + east * 10) / 1e4,
  lat: (500_000 + north * 10) / 1e4,
  tags,
});

/** A made-up village with one of everything. */
export const VILLAGE: Elements = {
  nodes: [
    ...[0, 1, 2].map((east) => gridNode(1 + east, east, 0)),
    gridNode(4, 1, 1),
    gridNode(5, 0.5, 0.1, { amenity: 'cafe', name: 'Café <b> & "Co"', brand: 'Co' }),
    gridNode(6, 1, 0.5, { place: 'village', name: 'Аксу' }),
    gridNode(7, 1.5, 0.1, { amenity: 'bench', name: 'In memory' }),
    ...[
      [2, 1],
      [6, 1],
      [6, 5],
      [2, 5],
      [3, 2],
      [4, 2],
      [4, 3],
    ].map(([east, north], at) => gridNode(11 + at, east, north)),
  ],
  ways: [
    { id: 1, nodes: [1, 2, 3], tags: { highway: 'primary', name: 'High Street' } },
    { id: 2, nodes: [2, 4], tags: { highway: 'residential', bridge: 'yes' } },
    { id: 3, nodes: [3, 4], tags: { highway: 'proposed' } },
    { id: 4, nodes: [11, 12, 13] },
    { id: 5, nodes: [11, 14, 13] },
    { id: 6, nodes: [15, 16, 17, 15], tags: { building: 'yes', shop: 'bakery' } },
  ],
  relations: [
    {
      id: 1,
      members: [
        { ref: 4, role: 'outer' },
        { ref: 5, role: 'outer' },
        { ref: 6, role: 'inner' },
      ],
      tags: { type: 'multipolygon', leisure: 'park', tourism: 'zoo', name: 'Zoo' },
    },
  ],
};
