// Overture's rules of access and speed, as the OpenStreetMap tags from which they were made.
// https://docs.overturemaps.org/schema/concepts/scoping-rules
import { asArray, asObject, type JsonObject } from '../input/json-stream';
import type { Tags } from '../osm/tags';

const KEY_OF_MODE = new Map([
  ['foot', 'foot'],
  ['car', 'motorcar'],
  ['motor_vehicle', 'motor_vehicle'],
  ['vehicle', 'vehicle'],
]);
/** For a way that only some may use. Any other purpose or status, such as an employee's, is private. */
const VALUE_OF_USER = new Map([
  ['at_destination', 'destination'],
  ['as_customer', 'customers'],
  ['as_permitted', 'permit'],
  ['to_deliver', 'delivery'],
  ['to_farm', 'agricultural'],
  ['for_forestry', 'forestry'],
]);

const isGiven = (value: unknown): boolean => value !== null && value !== undefined;
/** Some writers give an empty list for a scope that a rule lacks. */
const wordsIn = (list: unknown): string[] => asArray(list).map(String);

/** The keys of the travellers whom a rule is about. None where it is only for vehicles of some size. */
function keysOf({ mode, vehicle }: JsonObject): string[] {
  if (isGiven(vehicle) && !(Array.isArray(vehicle) && vehicle.length === 0)) return [];
  const modes = wordsIn(mode);
  return modes.length === 0 ? ['access'] : modes.flatMap((each) => KEY_OF_MODE.get(each) ?? []);
}

const usersOf = ({ using, recognized }: JsonObject): string[] =>
  [...wordsIn(using), ...wordsIn(recognized)].map((user) => VALUE_OF_USER.get(user) ?? 'private');

function addCondition(tags: Tags, key: string, value: string, during: unknown): void {
  const before = tags[`${key}:conditional`];
  tags[`${key}:conditional`] = `${before ? `${before}; ` : ''}${value} @ (${during})`;
}

export function accessTags(rules: JsonObject[]): Tags {
  const tags: Tags = {};
  for (const rule of rules) {
    const when = asObject(rule.when);
    const [users, isDenied] = [usersOf(when), rule.access_type === 'denied'];
    // A heading only makes a street one-way, and to keep some out is not to keep out customers.
    if (when.heading || (isDenied && users.length > 0)) continue;
    const value = isDenied ? 'no' : users.join() || 'yes';
    for (const key of keysOf(when)) {
      // A later rule replaces an earlier one, unless it only lets in some more.
      const adds = users.length > 0 && tags[key] && tags[key] !== 'no' && tags[key] !== value;
      if (when.during) addCondition(tags, key, value, when.during);
      else tags[key] = adds ? `${tags[key]};${value}` : value;
    }
  }
  return tags;
}

export function isLimitForCars({ when }: JsonObject): boolean {
  const scope = asObject(when);
  return keysOf(scope).some((key) => key !== 'foot') && usersOf(scope).length === 0;
}

/** Takes the rules that are for cars. */
export function speedTags(rules: JsonObject[]): Tags {
  const tags: Tags = {};
  for (const rule of rules) {
    const [when, { value, unit }] = [asObject(rule.when), asObject(rule.max_speed)];
    if (!isGiven(value)) continue;
    const key = when.heading ? `maxspeed:${when.heading}` : 'maxspeed';
    const limit = `${value} ${unit ?? ''}`.trim();
    if (when.during) addCondition(tags, key, limit, when.during);
    else tags[key] = limit;
  }
  return tags;
}
