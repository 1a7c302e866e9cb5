// Tags that depend on the time: https://wiki.openstreetmap.org/wiki/Conditional_restrictions
import { hoursWithin, SHOPPING_HOURS } from './shopping-hours';
import type { Tags } from './tags';

/** A closure in winter changes nothing, whether it is mapped as that or as an opening in summer. */
const LEAST_MONTHS = { opening: 4, other: 9 };
const OPENING = /^(yes|designated|permissive)$/;
/** "value @ condition". The condition may hold semicolons of its own. */
const RULE = /(?:^|;)([^;@]+)@([^@]*?)(?=;[^;@()]*@|$)/g;
/** A car is lighter and smaller than any such limit. */
const FOR_SMALL_VEHICLES = /^\(?\s*(max)?(weight\w*|length|width|height)\s*</;
const PURPOSE = /\b(destination|customers?|residents?|permit(?=_holder))/;
/** OpenStreetMap allows no longer value. */
const LONGEST_TAG = 255;

const ALWAYS = SHOPPING_HOURS.map(() => true);

/** Whether something holds in more than half of the shopping hours. */
const mostly = (hours: boolean[]): boolean => 2 * hours.filter(Boolean).length > hours.length;

/** Whether `opening_hours` say that something is shut through most shopping hours. */
export function isMostlyShut(openingHours = ''): boolean {
  const open = hoursWithin(openingHours.slice(0, LONGEST_TAG), LEAST_MONTHS.opening);
  return open !== undefined && mostly(open.map((isOpen) => !isOpen));
}

/** The rule's value in each shopping hour in which it holds for a walker or a car. */
function readRule(value: string, condition: string): (string | undefined)[] {
  const opens = OPENING.test(value);
  let result = value;
  const parts = condition.split(/\band\b/).map((part) => {
    const purpose = opens && PURPOSE.exec(part)?.[1];
    if (purpose) result = purpose;
    if (purpose || FOR_SMALL_VEHICLES.test(part.trim())) return ALWAYS;
    return hoursWithin(part, opens ? LEAST_MONTHS.opening : LEAST_MONTHS.other);
  });
  return SHOPPING_HOURS.map((_, at) => (parts.every((hours) => hours?.[at]) ? result : undefined));
}

/** A tag's value, or that of its conditions where they overrule it through most shopping hours. */
export function usualValue(tags: Tags, key: string): string | undefined {
  const text = tags[`${key}:conditional`]?.slice(0, 4 * LONGEST_TAG).toLowerCase();
  if (!text) return tags[key];
  const rules = Array.from(text.matchAll(RULE), ([, value, when]) => readRule(value.trim(), when));
  const values = SHOPPING_HOURS.map((_, at) => rules.findLast((rule) => rule[at])?.[at]);
  if (!mostly(values.map(Boolean))) return tags[key];
  const count = (value?: string): number => values.filter((each) => each && each === value).length;
  return [...new Set(values)].reduce((best, value) => (count(value) > count(best) ? value : best));
}
