import type { Extent } from '../positions/extent';
import { totals } from '../cells/spellings';

const POINTS_ASKED = 100;

/**
 * The time zone of most of a town's streets, since the middle of its box may be at sea or abroad.
 * Null where the map of zones, which is not part of the first visit, cannot be fetched.
 */
export async function townZone({ box, network }: Extent): Promise<string | null> {
  const library = await import('@photostructure/tz-lookup').catch(() => null);
  if (!library) return null;
  const { pointX = [(box[0] + box[2]) / 2], pointY = [(box[1] + box[3]) / 2] } = network ?? {};
  const zones = Array.from({ length: POINTS_ASKED }, (_, step) => {
    const at = Math.floor((step * pointX.length) / POINTS_ASKED);
    return library.default(pointY[at], pointX[at]);
  });
  // The library's coasts are coarse, and these are the zones of the sea.
  const onLand = zones.filter((zone) => !zone.startsWith('Etc/'));
  const counts = totals((onLand.length > 0 ? onLand : zones).map((zone) => [zone, 1]));
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}
