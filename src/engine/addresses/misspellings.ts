import { distance } from 'fastest-levenshtein';
import { keyOf, type StreetName } from './street-names';

/** Shorter names are all within a slip of each other. */
const SHORTEST = 3;
const LETTERS_PER_SLIP = 4;
const MOST_SLIPS = 3;
/** Less than a slip, so these only order the names that are equally near. */
const PENALTY = { partOfName: 0.4, otherType: 0.3 };

const sorted = (key: string): string => [...key].sort().join('');
const digitsOf = (key: string): string => key.replace(/\D/g, '');

/** Two letters that changed places are one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
}

/** Gives a function that lists the names which are a few slips from a typed one, with how many. */
export function misspellingsAmong<Entry extends { name: StreetName }>(
  entries: Entry[],
): (typed: StreetName) => [Entry, number][] {
  // People drop given names, and misspell the rest. A slip may also be in the type: "Aveneu B".
  const forms = entries.flatMap((entry) => {
    const { words, key, uncutKey, types, english } = entry.name;
    const ends = words.slice(1).map((_, at) => keyOf(words.slice(at + 1)));
    const withType = english ? key + types[0] : (types[0] ?? '') + key;
    return [...new Set([key, uncutKey, withType, ...ends])].map((form) => ({
      entry,
      form,
      penalty: ends.includes(form) ? PENALTY.partOfName : 0,
    }));
  });
  return (typed) => {
    const keys = [typed.key, typed.uncutKey];
    // The slip may be in the type, which then was not recognised: "Mill Stret", "Avenda Italia".
    if (typed.types.length === 0 && typed.words.length > 1)
      keys.push(keyOf(typed.words.slice(1)), keyOf(typed.words.slice(0, -1)));
    const least = new Map<Entry, number>();
    for (const key of new Set(keys)) {
      if (key.replace(/[\d()]/g, '').length < SHORTEST) continue;
      const dropped = key === typed.key || key === typed.uncutKey ? 0 : 1;
      const most = Math.min(MOST_SLIPS, Math.floor(key.length / LETTERS_PER_SLIP) || 1) - dropped;
      for (const { entry, form, penalty } of forms) {
        if (Math.abs(form.length - key.length) > most) continue;
        const slips = slipsBetween(key, form);
        if (slips > most || digitsOf(key) !== digitsOf(form)) continue;
        const isOtherType = typed.types.length > 0 && !typed.types.includes(entry.name.types[0]);
        const cost = slips + dropped + penalty + (isOtherType ? PENALTY.otherType : 0);
        least.set(entry, Math.min(cost, least.get(entry) ?? cost));
      }
    }
    return [...least];
  };
}
