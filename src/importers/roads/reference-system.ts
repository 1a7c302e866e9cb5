import { cutToBox, isInDegrees } from '../geometry/box';
import type { Lines } from '../geometry/segments';
import { type Projection, projectionOf } from '../projection';
import { ProjectionError } from '../projection/messages';
import { fitsGlobe, plainlyDegrees } from './degrees';
import { settleSpeedUnit } from './speed-unit';
import type { RoadJob, RoadResult } from './types';

function inDegrees<Drawn extends Lines>(lines: Drawn, { toDegrees }: Projection): Drawn {
  const [x, y] = [lines.x.slice(), lines.y.slice()];
  for (let node = 0; node < x.length; node++)
    ({ x: x[node], y: y[node] } = toDegrees({ x: x[node], y: y[node] }));
  return { ...lines, x, y };
}

/**
 * Settles what the coordinates of some lines mean, from the system that the user or the file names.
 * Where it moves them, `place` moves any other point of the file alike.
 */
export async function locate(
  { roads: { name: file }, crs, box, notices }: RoadJob,
  lines: Lines,
  stated?: string,
): Promise<RoadResult & { place?: Projection['toDegrees'] }> {
  const system = crs ?? stated;
  const projection = await projectionOf(file, system);
  const asDrawn = (geographic: boolean): RoadResult => ({
    roads: { unit: 'metres', ...lines, geographic },
  });
  if (lines.from.length === 0) return asDrawn(true);
  if (!projection) return asDrawn(!crs && plainlyDegrees(lines));
  if (!projection.isProjected && !fitsGlobe(lines) && !crs) return asDrawn(false);
  // No projected town looks like degrees, and portals often keep a system's name after converting.
  if (projection.isProjected && plainlyDegrees(lines)) {
    notices.push({ code: 'system-ignored', file, system: projection.name });
    return asDrawn(true);
  }
  const { roads } = asDrawn(true);
  const placed = inDegrees(box && !isInDegrees(box) ? cutToBox(roads, box) : roads, projection);
  if (!fitsGlobe(placed))
    throw new ProjectionError({ code: 'system-misfit', file, system: projection.name });
  if (projection.lacksDatum) notices.push({ code: 'datum-unknown', file, system: projection.name });
  return { roads: placed, place: projection.toDegrees, ...(projection.isProjected && { system }) };
}

/** Puts planar roads on the globe if the user named their system, cuts them to the box, and settles what depends on where they are. */
export async function cutAndPlace(job: RoadJob, read: RoadResult): Promise<RoadResult> {
  const { box, crs } = job;
  const { speedsInDoubt, ...rest } = read;
  const { roads, system } = crs && !read.roads.geographic ? await locate(job, read.roads) : read;
  // A box in the file's own projection has been applied already.
  const isCut = !box || (system !== undefined && !isInDegrees(box));
  const inside = isCut ? roads : cutToBox(roads, box);
  return { ...rest, roads: await settleSpeedUnit(job, inside, speedsInDoubt), system };
}
