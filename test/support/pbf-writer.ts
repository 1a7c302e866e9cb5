import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';

type Tags = Record<string, string>;

/** OpenStreetMap elements, in the shape that Overpass gives them. */
export interface Elements {
  nodes?: { id: number; lon: number; lat: number; tags?: Tags }[];
  ways?: { id: number; nodes: number[]; tags?: Tags; at?: { lon: number; lat: number }[] }[];
  relations?: { id: number; members: { ref: number; role: string }[]; tags?: Tags }[];
}

const deltas = (values: number[]): number[] =>
  values.map((value, at) => value - (values[at - 1] ?? 0));

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

/** `field` is the compression: 1 for none, and 3 for zlib. */
export function frame(type: string, body: Uint8Array, field = 3): Buffer {
  const blob = message((pbf) => {
    pbf.writeVarintField(2, body.length);
    pbf.writeBytesField(field, field === 3 ? deflateSync(body) : body);
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, blob]);
}

export const pbfHeader = (features = ['OsmSchema-V0.6', 'DenseNodes']): Buffer =>
  frame(
    'OSMHeader',
    message((pbf) => features.forEach((feature) => pbf.writeStringField(4, feature))),
  );

export function pbfBlock({ nodes = [], ways = [], relations = [] }: Elements, field = 3): Buffer {
  const strings = new Map([['', 0]]);
  const word = (text: string): number =>
    strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const tagged = (id: number, tags: Tags = {}, write: (pbf: PbfWriter) => void): Uint8Array =>
    message((pbf) => {
      pbf.writeVarintField(1, id);
      pbf.writePackedVarint(2, Object.keys(tags).map(word));
      pbf.writePackedVarint(3, Object.values(tags).map(word));
      write(pbf);
    });

  const dense = message((pbf) => {
    pbf.writePackedSVarint(1, deltas(nodes.map(({ id }) => id)));
    pbf.writePackedSVarint(8, deltas(nodes.map(({ lat }) => Math.round(lat * 1e7))));
    pbf.writePackedSVarint(9, deltas(nodes.map(({ lon }) => Math.round(lon * 1e7))));
    const words = nodes.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(word), 0]);
    pbf.writePackedVarint(10, words);
  });
  const group = message((pbf) => {
    if (nodes.length > 0) pbf.writeBytesField(2, dense);
    for (const way of ways) {
      const bytes = tagged(way.id, way.tags, (it) => {
        it.writePackedSVarint(8, deltas(way.nodes));
        for (const [field, axis] of [
          [9, 'lat'],
          [10, 'lon'],
        ] as const)
          it.writePackedSVarint(
            field,
            deltas((way.at ?? []).map((node) => Math.round(node[axis] * 1e7))),
          );
      });
      pbf.writeBytesField(3, bytes);
    }
    for (const { id, tags, members } of relations) {
      const bytes = tagged(id, tags, (it) => {
        it.writePackedVarint(
          8,
          members.map(({ role }) => word(role)),
        );
        it.writePackedSVarint(9, deltas(members.map(({ ref }) => ref)));
        it.writePackedVarint(
          10,
          members.map(() => 1),
        );
      });
      pbf.writeBytesField(4, bytes);
    }
  });
  const table = message((pbf) => strings.forEach((_, text) => pbf.writeStringField(1, text)));
  const body = message((pbf) => {
    pbf.writeBytesField(1, table);
    pbf.writeBytesField(2, group);
  });
  return frame('OSMData', body, field);
}
