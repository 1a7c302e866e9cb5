import { columnKey } from '../input';

export const OVERTURE_CREDIT = '© Overture Maps Foundation';

/** Overture's places include Foursquare's, whose licence asks for this notice word for word. */
const FOURSQUARE_NOTICE =
  'Data from Foursquare: Copyright 2024 Foursquare Labs, Inc. All rights reserved. Available under Apache 2.0';

/** Whom the licence of an open dataset of places asks to credit, where a file's columns show that it is one. */
export function creditsOf(columns: string[]): string[] {
  const keys = new Set(columns.map((name) => columnKey(name).replace(/(primary|hierarchy)$/, '')));
  const has = (...names: string[]): boolean => names.some((key) => keys.has(key));
  if (has('fsqplaceid')) return ['© Foursquare Labs, Inc. (Apache 2.0)'];
  const arePlaces =
    has('basiccategory') ||
    (has('confidence') && has('names', 'taxonomy', 'categories', 'operatingstatus')) ||
    (has('names') && has('taxonomy', 'categories'));
  if (arePlaces) return [OVERTURE_CREDIT, FOURSQUARE_NOTICE];
  return has('names') && has('subtype') ? [OVERTURE_CREDIT] : [];
}
