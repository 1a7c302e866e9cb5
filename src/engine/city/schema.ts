import { z } from 'zod';
import type { Addresses } from '../addresses/types';
import { customersSchema } from '../customers/types';
import { type Footways, type Network, waySchema } from '../network/types';
import { fetchedSchema } from '../scenario/fetched';
import { scenarioSchema } from '../scenario/scenario';
import type { Tree } from '../tree/types';
import { AREA_KINDS, COLUMN_KINDS, LABEL_KINDS, LINE_KINDS, PLACE_FACTS } from './types';
import type {
  Background,
  City,
  CityMeta,
  Place,
  Residents,
  ResidentsColumn,
  Shapes,
} from './types';

/** A schema drops the fields that it does not list, so this makes it list each, optional ones too. */
const record = <Type>(fields: {
  [Key in keyof Required<Type>]: z.ZodType<Type[Key]>;
}): z.ZodType<Type> => z.object(fields as z.ZodRawShape) as unknown as z.ZodType<Type>;

const integers = z.instanceof(Int32Array);
const numbers = z.instanceof(Float64Array);
const amounts = z.instanceof(Float32Array);
const box = z.tuple([z.number(), z.number(), z.number(), z.number()]);
const point = { x: z.number(), y: z.number() };

const network = record<Network>({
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
  ways: z.array(waySchema),
  pointNode: integers,
  nodeIds: z.array(z.string()),
  pointSegment: integers,
  edgeIds: z.array(z.string()),
  dropped: z.array(z.object({ kind: z.enum(['node', 'edge']), id: z.string(), ...point })),
});

const tree = record<Tree>({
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

export const citySchema = record<City>({
  meta: record<CityMeta>({
    id: z.string(),
    name: z.string(),
    credits: z.array(z.string()),
    dataDate: z.string().optional(),
    view: box.optional(),
    examples: z.array(scenarioSchema),
    system: z.string().optional(),
    retired: z
      .array(z.object({ id: z.string(), now: z.string().optional(), name: z.string().optional() }))
      .optional(),
    fetched: fetchedSchema.optional(),
  }),
  network,
  tree,
  footways: record<Footways>({
    x: numbers,
    y: numbers,
    streetPoint: integers,
    from: integers,
    to: integers,
  })
    .nullable()
    .default(null),
  places: z.array(
    record<Place>({
      ...PLACE_FACTS,
      ...point,
      edge: z.int().min(0),
      offset: z.int().min(0),
    }),
  ),
  customers: customersSchema.nullable(),
  residents: record<Residents>({
    edge: integers,
    offset: integers,
    people: amounts,
    estimated: z.boolean(),
    modelled: z.boolean().optional(),
    peopleColumn: z.string().optional(),
    columns: z
      .array(
        record<ResidentsColumn>({
          name: z.string(),
          kind: z.enum(COLUMN_KINDS),
          values: amounts,
          known: amounts.optional(),
        }),
      )
      .optional(),
  }).nullable(),
  addresses: record<Addresses>({
    streets: z.array(z.array(z.string()).min(1)),
    firstDoor: integers,
    number: integers,
    suffix: integers,
    suffixes: z.array(z.string()),
    x: integers,
    y: integers,
    numberFirst: z.boolean(),
  }).nullable(),
  background: record<Background>({
    shapes: z.array(
      record<Shapes>({
        kind: z.enum([...AREA_KINDS, ...LINE_KINDS]),
        firstRing: integers,
        firstPoint: integers,
        coordinates: integers,
      }),
    ),
    labels: z.array(z.object({ name: z.string(), kind: z.enum(LABEL_KINDS), ...point })),
  }),
});
