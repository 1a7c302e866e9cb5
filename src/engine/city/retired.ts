// A better reading of a town's data merges or drops places, and old scenarios still name them.
import type { RetiredNotice } from '../messages';
import type { Scenario } from '../scenario/scenario';
import type { City, Retired } from './types';

/** Keeps only the ids that no place has, and of a merged place only if that place is there. */
export function withRetired(city: City, more: Retired[]): City {
  if (more.length === 0) return city;
  const ids = new Set(city.places.map(({ id }) => id));
  const all = new Map([...(city.meta.retired ?? []), ...more].map((each) => [each.id, each]));
  const retired = [...all.values()].filter(({ id, now }) => !ids.has(id) && (!now || ids.has(now)));
  return retired.length === 0 ? city : { ...city, meta: { ...city.meta, retired } };
}

export interface Settled {
  scenario: Scenario;
  notices: RetiredNotice[];
}

/** A scenario in today's ids, without the places that have closed. Null if it names none of them. */
export function settleRetired(
  { meta, places }: Pick<City, 'meta' | 'places'>,
  scenario: Scenario,
): Settled | null {
  const { positive, negative, mine, reference, ownPlaces, changes, fit } = scenario;
  if (!meta.retired) return null;
  const named = new Set([
    ...[...positive, ...negative, ...mine, ...changes].map(({ id }) => id),
    ...reference,
  ]);
  const found = new Map(meta.retired.filter(({ id }) => named.has(id)).map((old) => [old.id, old]));
  if (found.size > 0) for (const { id } of [...places, ...ownPlaces]) found.delete(id);
  if (found.size === 0) return null;

  const doubled: string[] = [];
  /** A tag under today's id wins, and else the first. Positive and negative exclude each other. */
  const settle = <Tag extends { id: string }>(lists: Tag[][]): Tag[][] => {
    const taken = new Set(lists.flat().map(({ id }) => id));
    return lists.map((tags) =>
      tags.flatMap((tag) => {
        if (!found.has(tag.id)) return tag;
        const { now } = found.get(tag.id)!;
        if (now && taken.has(now)) doubled.push(now);
        return now && !taken.has(now) && taken.add(now) ? { ...tag, id: now } : [];
      }),
    );
  };
  const [near, away] = settle([positive, negative]);
  const [[ours], [like]] = [settle([mine]), settle([reference.map((id) => ({ id }))])];
  const closed = [...found.values()].filter(({ now }) => !now).map(({ id, name }) => name ?? id);
  const twice = new Set(doubled);
  const merged = places.filter(({ id }) => twice.has(id)).map(({ name }) => name);
  return {
    scenario: {
      ...scenario,
      positive: near,
      negative: away,
      mine: ours,
      changes: settle([changes])[0],
      ...(fit && { fit: { ...fit, hidden: settle([fit.hidden])[0] } }),
      reference: like.map(({ id }) => id),
    },
    notices: [
      ...(closed.length > 0 ? [{ code: 'places-closed' as const, names: closed }] : []),
      ...(merged.length > 0 ? [{ code: 'places-merged' as const, names: merged }] : []),
    ],
  };
}
