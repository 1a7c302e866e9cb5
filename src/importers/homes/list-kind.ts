// This stands apart from `recognise.ts`, so that the import screen does not load the word lists.

/** What a table of places seems to list, judged by the file alone. */
export type ListKind = 'people' | 'likely-people' | 'unclear' | 'places';

/** What the user said about a table of places. */
export interface ListChoices {
  /** Whether its rows are people's homes. Without this, the file and the other choices decide. */
  people?: boolean;
  /** Brings the places in already tagged, with the count column, if any, as their influence. `mine` is for a table of stores. */
  tag?: 'positive' | 'negative' | 'mine';
}

/**
 * Whether to treat the rows as homes. In doubt the tag decides: a list that the user wants to be
 * near is likely one of customers, and a list to keep away from is not.
 */
export function listsPeople(listKind: ListKind, { people, tag }: ListChoices): boolean {
  if (people !== undefined) return people;
  if (listKind === 'likely-people') return tag !== 'negative' && tag !== 'mine';
  return listKind === 'people' || (listKind === 'unclear' && tag === 'positive');
}

/** The fewest homes that one point stands for. */
export const POOL_SIZE = 5;
