import { buildCustomers } from '../../engine/customers/build';
import type { CustomerOptions } from '../../engine/customers/input';
import type { Progress } from '../../engine/messages';
import { readCheckins } from '../tables/checkins/checkins';
import { nameTrades } from '../tables/places/trade-names';
import { extentOf } from '../tables/positions/extent';
import { readProfiles } from '../tables/profiles/profiles';
import type { TableReader } from '../tables/table-reader';
import type { CityDraft } from './join-places';
import { findLookalikes, matchUsers } from './match-users';
import { matchVenues, resolveShop } from './match-venues';
import { BuildError, type ImportNotice, type ImportStage } from './messages';
import type { CheckinReport, CheckinsFile } from './types';

interface CustomerFiles {
  checkins: TableReader;
  profiles?: TableReader;
  shop: CheckinsFile['shop'];
  options: CustomerOptions;
}

const countWhere = (values: Int32Array, test: (value: number) => boolean): number =>
  values.reduce((count, value) => count + Number(test(value)), 0);

/** Gives the draft the customers of these files. The city keeps none of their ids or visits. */
export async function addCustomers(
  draft: CityDraft,
  { checkins, profiles, shop, options }: CustomerFiles,
  onProgress: Progress<ImportStage>,
): Promise<{ report: CheckinReport; notices: ImportNotice[] }> {
  const { name } = checkins.table;
  const people = profiles ? await readProfiles(profiles) : { userIds: [], columns: [] };
  const needsShop = checkins.column('place') < 0;
  const shopId = needsShop && shop !== undefined ? await resolveShop(draft, name, shop) : undefined;
  const { userIds, user, venue, hour, weekend, ...read } = await readCheckins(
    checkins,
    extentOf(draft.city),
    shopId,
  );

  onProgress({ code: 'matching-checkins' }, 0);
  // Foursquare's English names are finer than our trades, and so tell more of a customer's habits.
  await nameTrades(checkins, read.venues, draft.city.places, { keepsEnglish: true });
  const venues = matchVenues(draft, checkins, read.venues);
  const { userOf, userCount, columns } = matchUsers(userIds, people);
  const lookalikes = findLookalikes(userIds, userOf);
  if (lookalikes)
    checkins.notices.push({ code: 'ids-differ-in-case', file: name, ids: lookalikes });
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
  const [placeCount, { geographic }] = [draft.city.places.length, draft.city.network];
  const input = { placeCount, geographic, visits, profiles: columns, simulated: false };
  const { customers, ...built } = buildCustomers(input, options, onProgress);
  // The summary tells of the split-half test, whether or not one was run.
  const notices: ImportNotice[] = built.notices.filter(({ code }) => code !== 'split-half');
  if (profiles && report.withProfile === 0) {
    notices.unshift({ code: 'no-profile-matched', file: name, profilesFile: profiles.table.name });
  }
  if (draft.city.customers) {
    if (!customers) throw new BuildError({ code: 'no-checkin-in-city', file: name });
    const { simulated } = draft.city.customers;
    notices.unshift({ code: 'customers-replaced', file: name, simulated });
  }
  draft.city = { ...draft.city, customers };
  return { report, notices };
}
