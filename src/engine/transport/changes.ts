import type { Resolved } from '../tags/resolve';

/** Spread over `before`, this gives `after`. A field that is gone is there as undefined. */
export function changedFields(before: Partial<Resolved>, after: Resolved): Partial<Resolved> {
  const fields = Object.keys({ ...before, ...after }) as (keyof Resolved)[];
  return Object.fromEntries(
    fields.filter((field) => before[field] !== after[field]).map((field) => [field, after[field]]),
  );
}
