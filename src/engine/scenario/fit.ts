import { z } from 'zod';

const ratio = z.number().positive();

/** What holding the model against the stores' sales showed. All but `stores` is about hidden stores. */
export const fitSchema = z.object({
  /** Whether it forecasts better than the plain median by more than luck would. */
  earned: z.boolean(),
  /** How many stores' sales it used. */
  stores: z.int().min(0),
  /** Whether the town has no places or jobs, so that all demand had to come from homes. */
  homesOnly: z.boolean().optional(),
  /** The median share by which a forecast misses, and the same for the plain median of the sales. */
  error: z.number().min(0),
  plainError: z.number().min(0),
  rankCorrelation: z.number().min(-1).max(1),
  /** The chance that sales which owe nothing to the site would be forecast as well. */
  luck: z.number().min(0).max(1),
  /** What a forecast is multiplied by, for the ends of its 80% range. */
  range: z.tuple([ratio, ratio]),
  /** The least and the most `elsewhere` that fit about as well. */
  elsewhere: z.tuple([ratio, ratio]),
  /** Each store's forecast from a fit that did not see its sales. */
  hidden: z.array(z.object({ id: z.string(), forecast: z.number().min(0) })),
  /** The stores that the fit marked `keep`. The next fit decides about them afresh. */
  kept: z.array(z.string()).default([]),
  /** A digest of the settings and the sales, by which the fit notices that they were edited. */
  digest: z.object({
    settings: z.string(),
    spend: z.number().min(0),
    /** Of the logarithms of the stores' sales for each customer: their mean, and their mean distance from it. */
    level: z.number(),
    spread: z.number().min(0),
  }),
});

export type Fit = z.output<typeof fitSchema>;
