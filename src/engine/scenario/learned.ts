import { z } from 'zod';

const share = z.number().min(0).max(1);
const influence = z.number().min(-1e15).max(1e15);

/** Where a trade's tags came from. The search does not read it. */
export const learnedSchema = z.object({
  /** How many of the trade the town has. */
  stores: z.int().min(0),
  /** The reach that the tags were learned for, to go back to from another goal. */
  reach: z.number().positive().optional(),
  /** With too few of them, whose lesson from the bundled cities it mostly rests on. */
  leansOn: z.enum(['trade', 'family', 'all']).optional(),
  /** With enough of them, how well it found those that were hidden from it. Chance is 0.5 for both. */
  skill: z
    .object({
      /** The share of points along streets that the median hidden store beats. */
      streets: share,
      /** How often a hidden store beats a store of another trade, if the town has any. */
      others: share.optional(),
    })
    .optional(),
  /** The influence of the trade's own kind under each of the user's three choices. */
  own: z.object({ learned: influence, away: influence, near: influence }),
});

export type Learned = z.output<typeof learnedSchema>;
