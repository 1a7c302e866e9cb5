import { measureParts, measureSegments } from '../../engine/network/segments';
import type { RoadSource } from '../../engine/network/types';
import type { MissedJunction } from './crossings';

/** Up to this share of the total length may be disconnected, as in any sound network. */
const MORE_THAN_SCRAPS = 0.01;
/** Past this share, the file was drawn without regard to shared points. */
const IN_PIECES = 0.2;

/** The length that these links would join to a longer part. */
function lengthCutOff(lengths: Float64Array, links: number[][]): number {
  const leader = Int32Array.from(lengths, (_, part) => part);
  const find = (part: number): number => {
    while (leader[part] !== part) part = leader[part] = leader[leader[part]];
    return part;
  };
  let cutOff = 0;
  for (const link of links) {
    const [shorter, longer] = link.map(find).sort((a, b) => lengths[a] - lengths[b]);
    if (shorter === longer) continue;
    leader[shorter] = longer;
    cutOff += lengths[shorter];
  }
  return cutOff;
}

/**
 * The junctions without which the roads would fall apart. In a network that mostly holds together,
 * lines that cross within one part may be an unmarked bridge, and so are left as they are.
 */
export function neededJunctions(roads: RoadSource, junctions: MissedJunction[]): MissedJunction[] {
  const { partOfEdge, lengths, total } = measureParts(measureSegments(roads));
  const links = junctions.map(({ first, second }) => [
    partOfEdge[first.segment],
    partOfEdge[second.segment],
  ]);
  const share = lengthCutOff(lengths, links) / total;
  if (share >= IN_PIECES) return junctions;
  return share >= MORE_THAN_SCRAPS
    ? junctions.filter((_, at) => links[at][0] !== links[at][1])
    : [];
}
