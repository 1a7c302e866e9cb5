// Field numbers are those of osmformat.proto: https://wiki.openstreetmap.org/wiki/PBF_Format
import { PbfReader } from 'pbf';
import type { OsmSink } from './elements';
import type { Tags } from './tags';

const WAY_MEMBER = 1;

/** One block of a PBF file: groups of elements, and the strings and scale that they share. */
class Block {
  private readonly pbf: PbfReader;
  private readonly strings: string[] = [];
  private readonly groups: [start: number, end: number][] = [];
  private granularity = 100;
  private latitudeOffset = 0;
  private longitudeOffset = 0;

  constructor(
    bytes: Uint8Array,
    private readonly sink: OsmSink,
  ) {
    const pbf = (this.pbf = new PbfReader(bytes));
    for (let field; (field = pbf.nextField());) {
      if (field === 1) pbf.readMessage(() => this.strings.push(pbf.readString()), null);
      else if (field === 2) {
        const end = pbf.readVarint() + pbf.pos;
        this.groups.push([pbf.pos, end]);
        pbf.pos = end;
      } else if (field === 17) this.granularity = pbf.readVarint();
      else if (field === 19) this.latitudeOffset = pbf.readVarint(true);
      else if (field === 20) this.longitudeOffset = pbf.readVarint(true);
    }
  }

  read(): void {
    const { pbf } = this;
    for (const [start, groupEnd] of this.groups) {
      pbf.pos = start;
      for (let field; (field = pbf.nextField(groupEnd));) {
        const end = pbf.readVarint() + pbf.pos;
        if (field === 1) this.node(end);
        else if (field === 2) this.denseNodes(end);
        else if (field === 3) this.way(end);
        else if (field === 4) this.relation(end);
        pbf.pos = end;
      }
    }
  }

  private emitNode(id: number, longitude: number, latitude: number, tags: Tags | null): void {
    const x = (this.longitudeOffset + this.granularity * longitude) / 1e9;
    const y = (this.latitudeOffset + this.granularity * latitude) / 1e9;
    this.sink.node(id, x, y, tags);
  }

  /**
   * The numbers in each of a message's wanted fields, in the order in which they are asked for.
   * The format stores those of `deltas` as differences from the one before.
   */
  private fields(end: number, plain: number[], deltas: number[]): number[][] {
    const { pbf } = this;
    const [lists, sums] = [plain.map((): number[] => []), deltas.map((): number[] => [])];
    for (let field; (field = pbf.nextField(end));) {
      if (plain.includes(field)) pbf.readPackedVarint(lists[plain.indexOf(field)], true);
      else if (deltas.includes(field)) pbf.readPackedSVarint(sums[deltas.indexOf(field)]);
    }
    for (const list of sums) for (let at = 1; at < list.length; at++) list[at] += list[at - 1];
    return [...lists, ...sums];
  }

  private tags(keys: number[], values: number[]): Tags {
    const tags: Tags = {};
    keys.forEach((key, at) => (tags[this.strings[key]] = this.strings[values[at]]));
    return tags;
  }

  private node(end: number): void {
    const [keys, values, [id = NaN], [latitude], [longitude]] = this.fields(end, [2, 3], [1, 8, 9]);
    this.emitNode(id, longitude, latitude, this.tags(keys, values));
  }

  private denseNodes(end: number): void {
    const { strings } = this;
    const [words, ids, latitudes, longitudes] = this.fields(end, [10], [1, 8, 9]);
    // The words are keys and values in turn, with a 0 after each node's.
    for (let node = 0, word = 0; node < ids.length; node++, word++) {
      let tags: Tags | null = null;
      for (; word < words.length && words[word] !== 0; word += 2) {
        (tags ??= {})[strings[words[word]]] = strings[words[word + 1]];
      }
      this.emitNode(ids[node], longitudes[node], latitudes[node], tags);
    }
  }

  private way(end: number): void {
    const [[id], keys, values, nodes, latitudes, longitudes] = this.fields(
      end,
      [1, 2, 3],
      [8, 9, 10],
    );
    // With "LocationsOnWays", a node without tags is only here. A missing one is far off the globe.
    latitudes.forEach((latitude, at) => {
      if (Math.abs(this.latitudeOffset + this.granularity * latitude) <= 90e9)
        this.emitNode(nodes[at], longitudes[at], latitude, null);
    });
    this.sink.way({ id, nodes, tags: this.tags(keys, values) });
  }

  private relation(end: number): void {
    const [[id], keys, values, roles, types, members] = this.fields(end, [1, 2, 3, 8, 10], [9]);
    const ways = members
      .map((member, at) => ({ id: member, role: this.strings[roles[at]] }))
      .filter((_, at) => types[at] === WAY_MEMBER);
    this.sink.relation({ id, ways, tags: this.tags(keys, values) });
  }
}

export const readElements = (bytes: Uint8Array, sink: OsmSink): void =>
  new Block(bytes, sink).read();
