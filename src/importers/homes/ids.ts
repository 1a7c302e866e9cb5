const POOL_ID = /^(homes-[\da-z]+)-\d+$/;

export const poolId = (list: string, index: number): string => `homes-${list}-${index + 1}`;

/** What the ids of one list's pools share, by which a newer copy of the list replaces them. */
export const listOfPool = (id: string): string | undefined => POOL_ID.exec(id)?.[1];
