import { z } from 'zod';
import { InputError } from '../errors';
import { GOAL_NAMES } from '../goals';
import type { FieldProblem } from '../messages';
import { isStored, latestVersion, migrate, refuseNewer, type Stored } from '../migrations';
import { ROAD_KINDS } from '../network/types';
import { TRAVELS } from '../modes';
import { fetchedSchema } from './fetched';
import { fitSchema } from './fit';
import { learnedSchema } from './learned';
import { SCENARIO_MIGRATIONS } from './migrations';

export const SCENARIO_VERSION = latestVersion(SCENARIO_MIGRATIONS);
export const MOST_SITES = 100;
export const MOST_STORES = 50;
export const USUAL_ELSEWHERE = 0.0625;
export const PERIODS = ['year', 'month', 'week', 'day'] as const;
export type Period = (typeof PERIODS)[number];

const id = z.union([z.string(), z.int().transform(String)], {
  error: 'place-id',
});
const size = z.number().min(0, 'not-negative').max(1e15);
const withId = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? value : { id: value };
const tag = z.preprocess(withId, z.object({ id, influence: size.optional() }));
/** Under `market`, a store's size and format say how hard it pulls. */
const storeFields = {
  id,
  influence: size.optional(),
  size: size.optional(),
  format: z.string().optional(),
};
/** A figure that a store lacks may be written as null. */
const asStore = (value: unknown): unknown =>
  isStored(value)
    ? Object.fromEntries(Object.entries(value).filter(([, figure]) => figure !== null))
    : withId(value);
const rival = z.preprocess(asStore, z.object(storeFields));
const ours = z.preprocess(
  asStore,
  z.object({
    ...storeFields,
    /** As the user has them. A fit leaves out those that are not above 0, and names them. */
    sales: z.number().min(-1e15).max(1e15).optional(),
    /** How many months of a year the sales cover, if not all. */
    months: size.optional(),
    /** Whether `close` must pass it over. */
    keep: z.boolean().optional(),
  }),
);
const point = { x: z.number(), y: z.number() };
/** Rings of [x, y], as in GeoJSON: the outline, then any holes. */
const polygon = z.array(z.array(z.tuple([z.number(), z.number()])).min(3)).min(1);
const area = z.object({ name: z.string().default(''), polygons: z.array(polygon) });

const rules = z.object({
  /** If there are any, a site lies in one of them. */
  searchAreas: z.array(area).default([]),
  keepOut: z.array(area).default([]),
  /** Without this, any road with a frontage will do. */
  roadKinds: z.array(z.enum(ROAD_KINDS)).optional(),
  /** Only streets on which a door can open to the public. */
  shopfronts: z.boolean().default(false),
  /** Only where businesses stand together, as far as the map can tell. `cover` is not held to it. */
  shoppingStreets: z.boolean().default(false),
  /** The least distance from a store of the same trade, in a straight line. */
  rivalGap: size.default(0),
  /** Only within a short walk of a business. */
  amongShops: z.boolean().default(false),
  /** By road: within `distance` of any place of the category, or at least that far from all. */
  distances: z
    .array(z.object({ kind: z.enum(['within', 'away']), category: z.string(), distance: size }))
    .default([]),
  /** With `maxRent` or `uses`, a site lies in a zone that passes them. */
  zones: z.array(area.extend({ rent: size.optional(), use: z.string().optional() })).default([]),
  maxRent: size.optional(),
  uses: z.array(z.string()).optional(),
});

const latestSchema = z.object({
  version: z.literal(SCENARIO_VERSION),
  name: z.string().optional(),
  description: z.string().optional(),
  /** Whom to credit, in a file that is handed on. */
  credits: z.array(z.string()).optional(),
  /** The city that it was made for. Its box tells a newer map of that town from another town. */
  city: z
    .object({
      id: z.string(),
      name: z.string(),
      box: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
      fetched: fetchedSchema.optional(),
    })
    .optional(),
  positive: z.array(tag).default([]),
  negative: z.array(rival).default([]),
  reference: z.array(tag.transform((place) => place.id)).default([]),
  /** The category of the new store. */
  trade: z.string().optional(),
  /** Signed influences, for each place of a category that has no tag of its own. */
  categories: z
    .array(z.object({ category: z.string(), influence: z.number().min(-1e15).max(1e15) }))
    .default([]),
  /** Whether many untagged places of one kind at one spot count for less than their number. */
  discountClusters: z.boolean().default(false),
  learned: learnedSchema.optional(),
  /** The influence of a tagged place that has none set, where customers cannot give it one. */
  tagInfluence: size.default(1),
  /** Our own stores. */
  mine: z.array(ours).default([]),
  /** Under `market`, whose the trade's untagged stores are if they are named like ours. */
  namesakes: z.enum(['rivals', 'ours']).default('rivals'),
  /** The influence of one resident. */
  residents: size.default(0),
  /** The town's total, to which estimated residents are scaled. Counted ones stay as they are. */
  population: z.number().positive().max(1e10).optional(),
  /** Under `market`, the share of the residents' demand that is spent from where people go by day. */
  visitors: z.number().min(0).max(1).default(0),
  goal: z.enum(GOAL_NAMES).default('score'),
  /** Under `market`: where a store's pull halves, the new store's size, and the pull of not shopping here. */
  half: z.number().positive().optional(),
  size: z.number().positive().max(1e15).optional(),
  elsewhere: size.default(USUAL_ELSEWHERE),
  /** The size of a store that has none, and the unit of `elsewhere`. See `usualSizeOf`. */
  usualSize: z.number().positive().max(1e15).optional(),
  /** A store's pull grows as its size to this power. */
  sizeEffect: z.number().min(0).max(2).default(1),
  /** What the pull of each format is multiplied by, and the new store's format. */
  formats: z.array(z.object({ format: z.string(), pull: z.number().positive() })).default([]),
  format: z.string().optional(),
  /** Demand is this sum over the residents' columns. With none, it is everybody. */
  segment: z.array(z.object({ column: z.string(), weight: z.number() })).default([]),
  /** The residents' column that says where people are by day, in place of the town's places. */
  jobs: z.string().optional(),
  /** Money for each customer, in the unit and period of `sales`. */
  spend: z.number().positive().max(1e15).optional(),
  salesPeriod: z.enum(PERIODS).default('year'),
  rentPeriod: z.enum(PERIODS).default('month'),
  fit: fitSchema.optional(),
  /** What if these stores closed, had another size, or stood at another point. */
  changes: z
    .array(
      z.object({
        id,
        closed: z.boolean().optional(),
        size: size.optional(),
        to: z.object(point).optional(),
      }),
    )
    .default([]),
  /** What if these rivals opened. */
  newRivals: z
    .array(z.object({ id, name: z.string(), ...point, size: size.optional() }))
    .default([]),
  /** How many new stores to place together. It can be 0 only beside `close`. */
  stores: z.int().min(0).max(MOST_STORES).default(1),
  /** How many of ours to close, chosen together with the new ones. */
  close: z.int().min(0).max(MOST_STORES).default(0),
  /** The least road distance between two of them. See `spacingOf`. */
  spacing: size.optional(),
  /** Those of several stores that stay where the user put them. */
  pinned: z.array(z.object(point)).default([]),
  /** Places that the user added by hand. The lists above refer to them by id. */
  ownPlaces: z.array(z.object({ id, name: z.string(), ...point })).default([]),
  similarity: z.enum(['groups', 'average']).default('groups'),
  /** On foot or by car, `reach` and `half` are minutes. */
  travel: z.enum(TRAVELS).default('distance'),
  /** How many times longer a drive takes than on empty roads. */
  traffic: z.number().min(1).max(10).default(1),
  reach: z.number().positive().optional(),
  /** How many sites to find. */
  top: z.int().min(1).max(MOST_SITES).default(1),
  separation: size.optional(),
  rules: rules.prefault({}),
  /** Vacant premises to rank. */
  shortlist: z
    .array(z.object({ id, name: z.string(), ...point, rent: size.optional() }))
    .default([]),
  /** The share by which influences are varied, either way, to see how firm the answer is. */
  variation: z.number().min(0).max(1).default(0.2),
});

/** Everything that the user decided. Distances are in the network's unit, but see `travel`. */
export type Scenario = z.output<typeof latestSchema>;
export type OurStore = Scenario['mine'][number];
export type Change = Scenario['changes'][number];
export type Rules = Scenario['rules'];
export type Area = Rules['searchAreas'][number];
export type Polygon = Area['polygons'][number];

function upgrade(value: unknown): unknown {
  const version = isStored(value) ? value.version : undefined;
  if (typeof version !== 'number') return value;
  refuseNewer('scenario', SCENARIO_MIGRATIONS, version);
  if (!Number.isInteger(version) || version < 1) return value;
  return { ...(migrate(SCENARIO_MIGRATIONS, version, value) as Stored), version: SCENARIO_VERSION };
}

/** A scenario of any version, inside another format. */
export const scenarioSchema = z.preprocess(upgrade, latestSchema);

/** Runners-up are other places for one store, so they mean nothing beside several. */
export function refuseOddCounts({
  stores,
  top,
  close,
}: Pick<Scenario, 'stores' | 'top' | 'close'>): void {
  if (stores > 1 && top > 1) throw new InputError({ code: 'top-with-stores', stores, top });
  if (stores + close === 0) throw new InputError({ code: 'nothing-to-choose' });
}

/** Checks a scenario of any version from a file, a link or storage, and fills in its defaults. */
export function parseScenario(value: unknown): Scenario {
  const parsed = scenarioSchema.safeParse(value);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    const problem: FieldProblem =
      message === 'place-id' || message === 'not-negative'
        ? { expected: message }
        : { detail: message };
    throw new InputError({ code: 'scenario-field-invalid', path: z.core.toDotPath(path), problem });
  }
  const positive = new Set(parsed.data.positive.map((place) => place.id));
  const both = parsed.data.negative.find((place) => positive.has(place.id));
  if (both) throw new InputError({ code: 'tagged-both-ways', id: both.id });
  refuseOddCounts(parsed.data);
  return parsed.data;
}

export const emptyScenario = (): Scenario => parseScenario({ version: SCENARIO_VERSION });
