import { findNumber } from './find-number';
import type { Lookup } from './lookup';
import { couldHave, isInRange, namesakes } from './on-street';
import { distinct, MOST_CANDIDATES, namesOf, notFound, type Option, type Result } from './options';
import type { Parse } from './parse';
import { FIT } from './street-names';
import type { Addresses, Located } from './types';

/** What may have been meant: the number on each of these streets, with any suffix. */
export function doorsLike({ town: { addresses }, written }: Lookup, options: Option[]): Located[] {
  return options.flatMap(({ street: { index }, parse }) => {
    if (!addresses || index < 0 || !parse.number) return [];
    return findNumber(addresses, index, written, parse as Required<Parse>).flatMap(
      ({ number, found }) => (found.length > 0 ? found : namesakes(addresses, index, number)),
    );
  });
}

/** Decides among the readings that have a house number. */
export function matchDoor(lookup: Lookup, addresses: Addresses, rivals: Option[]): Result {
  const results = rivals.flatMap((option) => {
    const parse = option.parse as Required<Parse>;
    return findNumber(addresses, option.street.index, lookup.written, parse).map(
      ({ number, found: anywhere }) => {
        return { option, number, anywhere, found: lookup.narrow(anywhere, parse.whole) };
      },
    );
  });
  const hit = results.find(({ found }) => found.length > 0);
  if (!hit) {
    const elsewhere = results.flatMap(({ anywhere }) => anywhere);
    const reason = elsewhere.length > 0 ? 'other-town' : 'unknown-number';
    return { ...notFound(reason, namesOf(rivals), elsewhere), span: rivals[0].parse.whole };
  }
  const all = distinct(results.flatMap((each) => each.found));
  const found = lookup.narrow(all, hit.option.parse.whole);
  const { option: winner, number } = results.find((each) => each.found.includes(found[0]))!;
  const span = winner.parse.whole;
  // The map lacks many numbers, so a reading is not ruled out just because it lacks this one.
  const open = results.filter(({ option: { street, fit }, anywhere, number: other }) => {
    if (anywhere.length > 0) return false;
    if (street === winner.street)
      return other !== number && isInRange(addresses, street.index, other);
    const isScrap = street.standing === 'stray' && winner.street.standing === 'numbered';
    return fit <= winner.fit && !isScrap && couldHave(addresses, street.index, other);
  });
  if (found.length === 1 && open.length === 0) {
    const status = found[0].between ? 'interpolated' : 'found';
    return { status, at: found[0], shortened: winner.fit === FIT.shortened, span };
  }
  const names = [...found.map((at) => at.street), ...namesOf(open.map((each) => each.option))];
  const streets = [...new Set(names)].slice(0, MOST_CANDIDATES);
  const isOneAddress = open.length === 0 && found.every((at) => at.address === found[0].address);
  const doubt = streets.length > 1 ? 'street' : isOneAddress ? 'district' : 'number';
  const candidates = found.slice(0, MOST_CANDIDATES);
  return { status: 'ambiguous', doubt, candidates, streets, span };
}
