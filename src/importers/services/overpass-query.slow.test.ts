import { describe, expect, test } from 'vitest';
import { sharedFile } from '../../../test/support/real-customers';
import { read, segmentsOf, toOverpass } from '../../../test/support/road-files';
import { hasShared } from '../../../test/support/shared';
import { readRoads } from '../build/read-roads';
import { openInput } from '../formats/open';
import { forEachBlock } from '../osm/pbf-blocks';
import { readElements } from '../osm/pbf-elements';
import { overpassQuery } from './overpass-query';

async function elementsIn(extract) {
  const all = { node: [], way: [], relation: [] };
  const sink = {
    node: (id, lon, lat, tags) => all.node.push({ id, lon, lat, tags: tags ?? undefined }),
    way: (way) => all.way.push(way),
    relation: ({ id, ways, tags }) =>
      all.relation.push({ id, tags, members: ways.map(({ id: ref, role }) => ({ ref, role })) }),
  };
  const { file } = await openInput(extract, ['roads'], {});
  await forEachBlock(file, {}, (type, bytes) => type === 'OSMData' && readElements(bytes, sink));
  return all;
}

/** Runs a union of statements such as `way[a][b=c][d~"e"]`. */
function select(all, union) {
  const chosen = { node: new Set(), way: new Set(), relation: new Set() };
  for (const [, kind, filters] of union.matchAll(/(node|way|relation|nwr)((?:\[[^\]]+\])+)/g)) {
    const tests = Array.from(
      filters.matchAll(/\["?([\w:]+)"?(?:=(\w+)|~"([^"]+)")?\]/g),
      ([, key, value, pattern]) => {
        const wanted = new RegExp(pattern ?? (value ? `^${value}$` : ''));
        return (tags) => tags?.[key] !== undefined && wanted.test(tags[key]);
      },
    );
    expect(tests).toHaveLength(filters.split('[').length - 1);
    for (const type of kind === 'nwr' ? Object.keys(all) : [kind])
      for (const { id, tags } of all[type])
        if (tests.every((passes) => passes(tags))) chosen[type].add(id);
  }
  return chosen;
}

/** What a server with only these elements would reply. */
function answer(all, query) {
  const [whole, centres] = query.split('(._;>;);out body qt;').map((union) => select(all, union));
  const kept = (type, chosen = whole) => all[type].filter(({ id }) => chosen[type].has(id));
  for (const { members } of kept('relation')) for (const { ref } of members) whole.way.add(ref);
  for (const { nodes } of kept('way')) for (const id of nodes) whole.node.add(id);
  const nodeOf = new Map(all.node.map((node) => [node.id, node]));
  const again = kept('way', centres).map(({ id, tags, nodes }) => ({
    id,
    tags,
    center: nodeOf.get(nodes[0]),
  }));
  return toOverpass({
    nodes: kept('node'),
    ways: [...kept('way'), ...again],
    relations: kept('relation'),
  });
}

const summaryOf = ({ roads, places }) => ({
  roads: segmentsOf(roads),
  ways: Array.from(roads.way, (way) => JSON.stringify(roads.ways[way])),
  footways: segmentsOf({ ...roads, ...roads.footways }),
  places: places.map((place) => JSON.stringify(place)).sort(),
});

describe.runIf(hasShared('real extracts'))('the query', () => {
  test.each(['helsinki', 'manhattan-lower'])(
    'gives the roads, footways, barriers, places and entrances that the extract of %s does',
    async (town) => {
      const { file: extract } = sharedFile(`data/osm/${town}.osm.pbf`);
      const reply = answer(await elementsIn(extract), overpassQuery([-180, -90, 180, 90]));
      const [fetched, whole] = [await read(reply), await readRoads({ roads: extract })].map(
        summaryOf,
      );
      for (const part of Object.keys(whole)) {
        const has = new Set(fetched[part]);
        const lacking = whole[part].filter((each) => !has.has(each)).slice(0, 3);
        expect([part, lacking, fetched[part].length]).toEqual([part, [], whole[part].length]);
      }
    },
  );
});
