import { z } from 'zod';

/** Hosts edit this list by hand, so it only ever gains optional fields, and needs no migrations. */
const VERSION = 1;

const entrySchema = z.object({
  id: z.string(),
  name: z.string(),
  file: z.string(),
  bytes: z.number().optional(),
});

/** A city as the app finds it in a site's cities/index.json. */
export type ListedCity = z.output<typeof entrySchema>;

export const parseSiteList = (text: string): ListedCity[] =>
  z.object({ cities: z.array(entrySchema) }).parse(JSON.parse(text)).cities;

export const writeSiteList = (cities: ListedCity[]): string =>
  `${JSON.stringify({ version: VERSION, cities }, null, 2)}\n`;
