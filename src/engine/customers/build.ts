import { InputError } from '../errors';
import type { BuildNotice, Progress } from '../messages';
import { readHabits } from './habits';
import type { CustomerInput, CustomerOptions } from './input';
import { customersByPlace } from './members';
import { buildProfiles, type Profiles } from './profiles';
import { splitHalfTest } from './split-half';
import { type Settings, summarise } from './summarise';
import { trustIn } from './trust';
import { type Customers, FEWEST_PEOPLE } from './types';

export const MOST = { groups: 50, traits: 1000 };

/** Turns check-ins and profiles into what a city stores. Null where no check-in is at a place. */
export function buildCustomers(
  input: CustomerInput,
  options: CustomerOptions,
  onProgress?: Progress,
): { customers: Customers | null; notices: BuildNotice[] } {
  const settings = settingsFrom(options);
  onProgress?.({ code: 'describing-customers' }, 0);
  const members = customersByPlace(input);
  const visited = members.filter((users) => users.length > 0);
  if (visited.length === 0) return { customers: null, notices: [{ code: 'no-customers' }] };

  const notices: BuildNotice[] = [];
  const described = describeUsers(input, visited, options, notices);
  const { profiles, describedBy } = described;
  const summaries = summarise(profiles, members, settings, (fraction) =>
    onProgress?.({ code: 'grouping-customers' }, fraction),
  );
  onProgress?.({ code: 'testing-customers' }, 0);
  const customers: Customers = {
    version: 1,
    simulated: input.simulated,
    describedBy,
    traitRule: settings.traitRule,
    ...summaries,
    splitHalf: splitHalfTest(input, described, members, settings),
  };
  onProgress?.({ code: 'testing-customers' }, 1);

  const small = visited.filter((users) => users.length < FEWEST_PEOPLE).length;
  if (small > 0) notices.push({ code: 'few-customers', count: small, of: visited.length });
  if (visited.length === 1) {
    notices.push({ code: 'one-shop' });
  } else if (describedBy !== 'nothing') {
    notices.push({ code: 'split-half', trust: trustIn(customers) });
  }
  return { customers, notices };
}

export function settingsFrom(options: CustomerOptions): Settings {
  const { groups = 4, traits = 4, traitRule = 'spread', clustering = 'em', seed = 1 } = options;
  const settings = { groups, traits, traitRule, clustering, seed };
  for (const name of ['groups', 'traits'] as const) {
    const value = settings[name];
    if (!Number.isInteger(value) || value < 1 || value > MOST[name]) {
      throw new InputError({ code: 'count-out-of-range', of: name, value, most: MOST[name] });
    }
  }
  return settings;
}

/** Uses the profiles, and adds habits on request or where the profiles describe no customer. */
function describeUsers(
  input: CustomerInput,
  visited: Int32Array[],
  options: CustomerOptions,
  notices: BuildNotice[],
): { profiles: Profiles; describedBy: Customers['describedBy'] } {
  const { userCount } = input.visits;
  const given = buildProfiles(input.profiles, userCount);
  const kept = new Set(given.attributes.map(({ name }) => name));
  const dropped = input.profiles.map(({ name }) => name).filter((name) => !kept.has(name));
  if (dropped.length > 0) notices.push({ code: 'columns-dropped', names: dropped });

  const useful = visited.some((users) => users.some((user) => given.described[user]));
  if (useful && !options.habits) {
    if (kept.size <= (options.traits ?? 4)) {
      notices.push({ code: 'thin-profiles', columns: kept.size });
    }
    return { profiles: given, describedBy: 'profiles' };
  }
  const columns = [...(useful ? input.profiles : []), ...readHabits(input)];
  const profiles = buildProfiles(columns, userCount);
  if (useful) return { profiles, describedBy: 'both' };

  const hasProfiles = input.profiles.length > 0;
  if (profiles.attributes.length === 0) {
    notices.push({ code: 'no-attributes', hasProfiles });
    return { profiles, describedBy: 'nothing' };
  }
  notices.push({ code: 'habits', hasProfiles });
  return { profiles, describedBy: 'habits' };
}
