// Field numbers are those of osmformat.proto: https://wiki.openstreetmap.org/wiki/PBF_Format
import { PbfReader } from 'pbf';
import type { OsmSink } from './elements';
import type { Tags } from './tags';

const WAY_MEMBER = 1;

/** The format stores ids and positions as differences from the one before. */
function runningSums(deltas: number[]): number[] {
  for (let at = 1; at < deltas.length; at++) deltas[at] += deltas[at - 1];
  return deltas;
}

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

  /** Reads an element's tags, and leaves its other fields to `readField`. */
  private element(end: number, readField: (field: number) => void): Tags {
    const { pbf, strings } = this;
    const keys: number[] = [];
    const values: number[] = [];
    for (let field; (field = pbf.nextField(end));) {
      if (field === 2) pbf.readPackedVarint(keys);
      else if (field === 3) pbf.readPackedVarint(values);
      else readField(field);
    }
    const tags: Tags = {};
    for (let at = 0; at < keys.length; at++) tags[strings[keys[at]]] = strings[values[at]];
    return tags;
  }

  private node(end: number): void {
    let [id, latitude, longitude] = [NaN, NaN, NaN];
    const tags = this.element(end, (field) => {
      if (field === 1) id = this.pbf.readSVarint();
      else if (field === 8) latitude = this.pbf.readSVarint();
      else if (field === 9) longitude = this.pbf.readSVarint();
    });
    this.emitNode(id, longitude, latitude, tags);
  }

  private denseNodes(end: number): void {
    const { pbf, strings } = this;
    const [ids, latitudes, longitudes, words]: number[][] = [[], [], [], []];
    for (let field; (field = pbf.nextField(end));) {
      if (field === 1) pbf.readPackedSVarint(ids);
      else if (field === 8) pbf.readPackedSVarint(latitudes);
      else if (field === 9) pbf.readPackedSVarint(longitudes);
      else if (field === 10) pbf.readPackedVarint(words);
    }
    [ids, latitudes, longitudes].forEach(runningSums);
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
    let id = NaN;
    const [nodes, latitudes, longitudes]: number[][] = [[], [], []];
    const tags = this.element(end, (field) => {
      if (field === 1) id = this.pbf.readVarint(true);
      else if (field === 8) this.pbf.readPackedSVarint(nodes);
      else if (field === 9) this.pbf.readPackedSVarint(latitudes);
      else if (field === 10) this.pbf.readPackedSVarint(longitudes);
    });
    [nodes, latitudes, longitudes].forEach(runningSums);
    // With "LocationsOnWays", a node without tags is only here. A missing one is far off the globe.
    latitudes.forEach((latitude, at) => {
      if (Math.abs(this.latitudeOffset + this.granularity * latitude) <= 90e9)
        this.emitNode(nodes[at], longitudes[at], latitude, null);
    });
    this.sink.way({ id, nodes, tags });
  }

  private relation(end: number): void {
    let id = NaN;
    const [roles, members, types]: number[][] = [[], [], []];
    const tags = this.element(end, (field) => {
      if (field === 1) id = this.pbf.readVarint(true);
      else if (field === 8) this.pbf.readPackedVarint(roles);
      else if (field === 9) this.pbf.readPackedSVarint(members);
      else if (field === 10) this.pbf.readPackedVarint(types);
    });
    const ways = runningSums(members)
      .map((member, at) => ({ id: member, role: this.strings[roles[at]] }))
      .filter((_, at) => types[at] === WAY_MEMBER);
    this.sink.relation({ id, ways, tags });
  }
}

export const readElements = (bytes: Uint8Array, sink: OsmSink): void =>
  new Block(bytes, sink).read();
