import { columnKey } from '../input';

export const OVERTURE_CREDIT = '© Overture Maps Foundation';

/** Whom the licence of an open dataset asks to credit, where a file's columns show that it is one. */
export function creditsOf(columns: string[]): string[] {
  const keys = new Set(columns.map((name) => columnKey(name).replace(/primary$/, '')));
  if (keys.has('fsqplaceid')) return ['© Foursquare Labs, Inc. (Apache 2.0)'];
  const isOverture = keys.has('names') && ['confidence', 'subtype'].some((key) => keys.has(key));
  return isOverture ? [OVERTURE_CREDIT] : [];
}
