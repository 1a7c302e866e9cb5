import { buildCustomers } from '../../engine/customers/build';
import type { CustomerOptions } from '../../engine/customers/input';
import { InputError } from '../../engine/errors';
import type { Notice, Progress } from '../../engine/notice';
import { quoted } from '../input';
import { readCheckins } from '../tables/checkins';
import { readProfiles } from '../tables/profiles';
import type { Reading } from '../tables/reading';
import { wordedNotice, wordedProgress } from '../worded';
import type { Draft } from './join-places';
import { findLookalikes, matchUsers } from './match-users';
import { matchVenues, settleShop } from './match-venues';
import type { CheckinReport, CheckinsFile } from './types';

interface CustomerFiles {
  checkins: Reading;
  profiles?: Reading;
  shop: CheckinsFile['shop'];
  options: CustomerOptions;
}

function countWhere(values: Int32Array, test: (value: number) => boolean): number {
  let count = 0;
  for (let index = 0; index < values.length; index++) if (test(values[index])) count++;
  return count;
}

/** Gives the draft the customers of these files. Their ids and visits go no further than this. */
export async function addCustomers(
  draft: Draft,
  { checkins, profiles, shop, options }: CustomerFiles,
  onProgress: Progress,
): Promise<{ report: CheckinReport; notices: Notice[] }> {
  const { name } = checkins.table;
  const { network } = draft.city;
  const people = profiles ? await readProfiles(profiles) : { userIds: [], columns: [] };
  const needsShop = checkins.column('place') < 0;
  const shopId = needsShop && shop !== undefined ? settleShop(draft, name, shop) : undefined;
  const { userIds, user, venue, hour, weekend, ...read } = await readCheckins(
    checkins,
    network,
    shopId,
  );

  onProgress('Matching check-ins', 0);
  const venues = matchVenues(draft, checkins, read.venues);
  const { userOf, userCount, columns } = matchUsers(userIds, people);
  const lookalikes = findLookalikes(userIds, userOf)?.map(quoted).join(' and ');
  if (lookalikes) {
    const message = `${name}: ids that differ only in letter case, such as ${lookalikes}, count as different customers.`;
    checkins.notices.push({ code: 'ids-differ-in-case', message });
  }
  for (let visit = 0; visit < user.length; visit++) user[visit] = userOf[user[visit]];
  const hasProfile = (index: number): boolean => index < people.userIds.length;
  const distinct = Int32Array.from(new Set(userOf));
  const report = {
    checkins: user.length,
    atPlaces: countWhere(venue, (index) => venues[index].place >= 0),
    withProfile: profiles ? countWhere(user, hasProfile) : null,
    customers: distinct.length,
    customersWithProfile: profiles ? countWhere(distinct, hasProfile) : null,
    placesVisited: new Set(venues.map(({ place }) => place).filter((place) => place >= 0)).size,
  };

  const visits = { userCount, venues, user, venue, hour, weekend };
  const placeCount = draft.city.places.length;
  const input = {
    placeCount,
    geographic: network.geographic,
    visits,
    profiles: columns,
    simulated: false,
  };
  const { customers, ...built } = buildCustomers(input, options, wordedProgress(onProgress));
  const notices = built.notices.map(wordedNotice);
  if (profiles && report.withProfile === 0) {
    const message = `No customer in ${name} has a profile in ${profiles.table.name}. Check that both files use the same ids.`;
    notices.unshift({ code: 'no-profile-matched', message });
  }
  if (draft.city.customers && !customers) {
    throw new InputError(
      `No check-in in ${name} is at a place in this city, so the city keeps the customers that it has.`,
    );
  }
  if (draft.city.customers) {
    const kind = draft.city.customers.simulated ? 'simulated' : 'earlier';
    const message = `The customers of ${name} replace the city's ${kind} ones. A city keeps no check-ins, so to combine files, put their rows in one.`;
    notices.unshift({ code: 'customers-replaced', message });
  }
  draft.city = { ...draft.city, customers };
  return { report, notices };
}
