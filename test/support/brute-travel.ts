// Minutes as docs/travel.md states them, on points a quarter of a road apart. Shares no code with the engine.
const SPEEDS = { motorway: 90, primary: 50, residential: 25 };
export const QUARTERS = [0, 1, 2, 3, 4];

function accessOf(way, travel) {
  const isBarred = travel === 'walk' ? way.kind === 'motorway' : !(way.kind in SPEEDS);
  return isBarred ? 'barred' : way.closed ? 'private' : 'open';
}

function allPairs(count, links) {
  const far = Array.from({ length: count }, (_, a) =>
    new Float64Array(count).fill(Infinity).fill(0, a, a + 1),
  );
  for (const { a, b, length } of links) far[a][b] = far[b][a] = Math.min(far[a][b], length);
  for (let via = 0; via < count; via++)
    for (const row of far)
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + far[via][to]);
  return far;
}

/** Adds the links by which each point is nearest to those that are kept, and gives the others. */
function hang(kept, links) {
  const depth = new Map(kept.flatMap(({ a, b }) => [a, b]).map((point) => [point, 0]));
  for (;;) {
    const offers = links
      .filter(({ a, b }) => depth.has(a) !== depth.has(b))
      .map((link) => ({ link, total: (depth.get(link.a) ?? depth.get(link.b)) + link.length }));
    if (offers.length === 0) break;
    const { link, total } = offers.reduce((x, y) => (y.total < x.total ? y : x));
    depth.set(depth.has(link.a) ? link.b : link.a, total);
    kept.push(link);
  }
  const through = ({ a, b, length }) => depth.get(a) + length + depth.get(b);
  return links
    .filter((link) => !kept.includes(link) && depth.has(link.a))
    .sort((x, y) => through(x) - through(y));
}

/** `roads` and `pavements` are [from, to, metres, way]. A point is [road, quarter]. */
export function bruteTravel({ nodes, roads, pavements }, { travel, traffic }) {
  const count = nodes.length + 3 * roads.length;
  const numberOf = ([road, quarter]) =>
    quarter % 4 === 0 ? roads[road][quarter / 4] : nodes.length + 3 * road + quarter - 1;
  const links = roads.flatMap(([, , metres, way], road) => {
    const access = accessOf(way, travel);
    const kmh =
      travel === 'walk' || access === 'barred' ? 4.8 : (way.speed ?? SPEEDS[way.kind]) / traffic;
    return [0, 1, 2, 3].map((quarter) => ({
      a: numberOf([road, quarter]),
      b: numberOf([road, quarter + 1]),
      metres: metres / 4,
      length: (0.06 * metres) / 4 / kmh,
      access,
    }));
  });
  const having = (access) => links.filter((link) => link.access === access);
  const kept = having('open');
  if (travel === 'walk')
    kept.push(...pavements.map(([a, b, metres]) => ({ a, b, length: metres / 80 })));

  const cuts = hang(kept, having('private'));
  const joined = allPairs(count, kept);
  const group = joined.map((row) => row.findIndex(Number.isFinite));
  for (const link of cuts) {
    const [a, b] = [group[link.a], group[link.b]];
    if (a === b) continue;
    kept.push(link);
    group.forEach((own, point) => own === a && (group[point] = b));
  }
  if (travel === 'drive')
    hang(
      kept,
      links.filter((link) => !kept.includes(link) && !cuts.includes(link)),
    );

  const minutes = allPairs(count, kept);
  const metres = allPairs(
    count,
    links.map((link) => ({ ...link, length: link.metres })),
  );
  const reached = new Set(kept.flatMap(({ a, b }) => [a, b]));
  return {
    minutes: (p, q) => minutes[numberOf(p)][numberOf(q)],
    metres: (p, q) => metres[numberOf(p)][numberOf(q)],
    isReached: (point) => reached.has(numberOf(point)),
  };
}
