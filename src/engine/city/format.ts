import { z } from 'zod';
import { customersSchema } from '../customers/types';
import { InputError } from '../errors';
import { ROAD_KINDS } from '../network/types';
import { scenarioSchema } from '../plan/scenario';
import { findInconsistency } from './consistency';
import { pack, unpack } from './container';
import { AREA_KINDS, LABEL_KINDS, LINE_KINDS, type City } from './types';

const integers = z.instanceof(Int32Array);
const numbers = z.instanceof(Float64Array);
const box = z.tuple([z.number(), z.number(), z.number(), z.number()]);
const point = { x: z.number(), y: z.number() };
const flag = z.boolean().optional();

const network = z.object({
  geographic: z.boolean(),
  unit: z.enum(['metres', 'file']),
  ticksPerUnit: z.number().positive(),
  box,
  span: z.number(),
  vertexCount: z.int().positive(),
  edgeFrom: integers,
  edgeTo: integers,
  edgeLength: integers,
  firstPoint: integers,
  pointX: numbers,
  pointY: numbers,
  pointOffset: integers,
  pointWay: integers,
  ways: z.array(
    z.object({
      name: z.string().nullable(),
      kind: z.enum(ROAD_KINDS),
      link: flag,
      tunnel: flag,
      bridge: flag,
    }),
  ),
  pointNode: integers,
  nodeIds: z.array(z.string()),
  pointSegment: integers,
  edgeIds: z.array(z.string()),
  dropped: z.array(z.object({ kind: z.enum(['node', 'edge']), id: z.string(), ...point })),
});

const tree = z.object({
  roots: integers,
  parent: integers,
  right: integers,
  edgeStart: integers,
  edgeEnd: integers,
  ownedStart: integers,
  ownedEnd: integers,
  high: integers,
  maxEdge: integers,
  firstBorder: integers,
  borderVertex: integers,
  borderFar: integers,
  borderRadius: integers,
  firstArc: integers,
  arcHead: integers,
  arcLength: integers,
});

const citySchema = z.object({
  meta: z.object({
    id: z.string(),
    name: z.string(),
    credits: z.array(z.string()),
    dataDate: z.string().optional(),
    view: box.optional(),
    examples: z.array(scenarioSchema),
  }),
  network,
  tree,
  places: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      category: z.string(),
      brand: z.string().optional(),
      ...point,
      edge: z.int().min(0),
      offset: z.int().min(0),
    }),
  ),
  customers: customersSchema.nullable(),
  background: z.object({
    shapes: z.array(
      z.object({
        kind: z.enum([...AREA_KINDS, ...LINE_KINDS]),
        firstRing: integers,
        firstPoint: integers,
        coordinates: integers,
      }),
    ),
    labels: z.array(z.object({ name: z.string(), kind: z.enum(LABEL_KINDS), ...point })),
  }),
});

export const encodeCity = (city: City): Uint8Array<ArrayBuffer> => pack(city);

/** Opens a .city file. The tree is used as it was stored. */
export function decodeCity(file: Uint8Array): City {
  const parsed = citySchema.safeParse(unpack(file));
  if (!parsed.success) {
    const path = z.core.toDotPath(parsed.error.issues[0].path);
    throw new InputError({ code: 'city-field-invalid', path });
  }
  const city: City = parsed.data;
  const part = findInconsistency(city);
  if (part) throw new InputError({ code: 'city-inconsistent', part });
  return city;
}
