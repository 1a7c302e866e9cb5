import { z } from 'zod';
import type { Box, Point } from '../../engine/network/types';
import { areaOf, MOST_AREA, squareAround } from './area';
import { ServiceError } from './messages';
import { parseEndpoint, send, type ServiceOptions } from './request';

export const PHOTON_ENDPOINT = 'https://photon.komoot.io/api';

export interface Town {
  name: string;
  /** Tells it from its namesakes, such as "Illinois, United States". */
  region: string;
  centre: Point;
  /** An area that is small enough to download. */
  box: Box;
  /** Whether the town is larger than that, so that the box holds only its middle. */
  clipped: boolean;
}

/** Sides in kilometres: for a place whose size is small or unknown, and for one that is too large. */
const [SMALL_SIDE, LARGE_SIDE] = [4, 12];

const word = z.string().optional();
const replySchema = z.object({ features: z.array(z.unknown()) });
const featureSchema = z.object({
  geometry: z.object({
    coordinates: z.tuple([z.number().min(-180).max(180), z.number().min(-89).max(89)]),
  }),
  properties: z.object({
    name: z.string(),
    city: word,
    county: word,
    state: word,
    country: word,
    extent: z.array(z.number()).length(4).optional(),
  }),
});

function toTown({ geometry, properties }: z.output<typeof featureSchema>): Town {
  const [x, y] = geometry.coordinates;
  const centre = { x, y };
  const {
    name,
    city,
    county,
    state,
    country,
    extent: [x1, y1, x2, y2] = [x, y, x, y],
  } = properties;
  const region = [...new Set([name, city ?? county, state, country])].slice(1).filter(Boolean);
  // Photon puts north before south.
  const whole: Box = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  const clipped = areaOf(whole) > MOST_AREA;
  const fits = !clipped && areaOf(whole) >= SMALL_SIDE ** 2;
  const box = fits ? whole : squareAround(centre, clipped ? LARGE_SIDE : SMALL_SIDE);
  return { name, region: region.join(', '), centre, box, clipped };
}

/** Looks a town up by name, with one request. Call it when the user submits, not as they type. */
export async function findTowns(
  name: string,
  options: ServiceOptions & { endpoint?: string; signal?: AbortSignal } = {},
): Promise<Town[]> {
  if (!name.trim()) return [];
  const url = parseEndpoint(options.endpoint ?? PHOTON_ENDPOINT);
  url.searchParams.set('q', name.trim());
  url.searchParams.set('limit', '8');
  const timeoutMs = options.timeoutMs ?? 15_000;
  const { response, body } = await send({ ...options, url, timeoutMs, mostBytes: 1_000_000 });
  const reply = replySchema.safeParse(await new Response(body).json().catch(() => null));
  if (!reply.success) {
    const status = response.ok ? undefined : response.status;
    throw new ServiceError({ code: 'town-search-failed', host: url.host, status });
  }
  const towns = reply.data.features
    .flatMap((feature) => featureSchema.safeParse(feature).data ?? [])
    .map(toTown);
  // A town often comes twice: as a point, and as a boundary.
  return towns.filter(
    (town, at) =>
      at === towns.findIndex((it) => it.name === town.name && it.region === town.region),
  );
}
