import type { BuildFault, BuildStage, CityLine, CityNotice } from '../../importers/build/messages';
import { JOIN_FAULTS } from '../building';
import { formatCount, plural } from '../grammar';
import { lookUp, type Phrasebook } from '../phrasebook';
import { describeTrust } from '../trust';
import { flagHint, ifPlaces, listExcerpt, ofItsPlaces, quoted } from './grammar';
import { overLimit } from './input';
import { longLength, megabytes } from './measures';
import { describeKept } from './residents';

export const BUILD_FAULTS: Phrasebook<BuildFault> = {
  'roads-or-city': () => 'Give either the roads of a new city, or a city to add to.',
  'join-limit-invalid': () => 'The join limit must be a distance of 0 or more.',
  'role-unclear': ({ file }) =>
    `${file} has no columns that show what it holds. Say whether it is places, residents, check-ins or profiles.`,
  'no-checkin-in-city': ({ file }) =>
    `No check-in in ${file} is at a place in this city, so the city keeps the customers that it has.`,
  'profiles-alone': ({ file }) =>
    `${file} holds profiles, which need check-ins to say who goes where. A city keeps no check-ins, so give both files together.`,
  'customers-at-stake': ({ file, simulated }, formatter) =>
    `The city already has ${simulated ? 'simulated ' : ''}customers, which those of ${file} would replace. To go on, say to replace them${flagHint('--replace-customers', formatter)}.${simulated ? '' : ' To keep both, put the old rows and the new in one file.'}`,
  'city-over-limit': ({ file, mostPlaces }) =>
    overLimit(`The city with ${file}`, mostPlaces, 'places'),
  'too-few-homes': ({ file, least }, formatter) =>
    `${file} was read as a list of people, and has fewer than ${least} different homes in the town, which is too few to hide each among the others. ${ifPlaces(formatter)}`,
  'shop-unknown': ({ file, shop }) =>
    `${file}: its shop, ${quoted(shop)}, is not the id of a place, nor the name of just one.`,
  'shop-off-street': ({ file, shop, cause }, formatter) =>
    `${file}: its shop, ${quoted(shop)}, cannot be placed: ${lookUp(JOIN_FAULTS, cause, formatter)}.`,
  'city-file-too-large': ({ mostBytes }) =>
    `It is larger than the limit of ${megabytes(mostBytes)}.`,
};

export const CITY_NOTICES: Phrasebook<CityNotice> = {
  'no-places': () =>
    'The city has no places yet. Add a file of places, or put your own on the map.',
  'places-too-far': ({ file, names }) =>
    `${file}: ${ofItsPlaces(names.total)} too far from any street and left out: ${listExcerpt(names)}.`,
  'places-across-water': ({ file, names }) =>
    `${file}: ${ofItsPlaces(names.total)} cut off from the town's streets by water and left out: ${listExcerpt(names)}.`,
  'no-profile-matched': ({ file, profilesFile }) =>
    `No customer in ${file} has a profile in ${profilesFile}. Check that both files use the same ids.`,
  'customers-replaced': ({ file, simulated }) =>
    `The customers of ${file} replace the city's ${simulated ? 'simulated' : 'earlier'} ones.`,
};

export const SUMMARY_LINES: Phrasebook<CityLine> = {
  'roads-built': ({ roads, junctions, length }, formatter) => {
    const inAll = length.unit === 'metres' ? `, ${longLength(length.value, formatter)} in all` : '';
    return `${plural(roads, 'road')} between ${plural(junctions, 'junction')}${inAll}.`;
  },
  'addresses-built': ({ count }) => `${plural(count, 'house number')}.`,
  'places-built': ({ total, added, updated }) => {
    const also = updated > 0 ? `, ${formatCount(updated)} updated` : '';
    return `${plural(total, 'place')}${added < total ? `: ${formatCount(added)} new${also}` : ''}.`;
  },
  'checkins-matched': ({ checkins, customers, matched, places }) =>
    `${plural(checkins, 'check-in')} by ${plural(customers, 'customer')}; ${formatCount(matched)} matched ${plural(places, 'place')} in the city.`,
  'profiles-matched': ({ checkins, customers }) =>
    `${plural(checkins, 'check-in')} matched the profiles of ${plural(customers, 'customer')}.`,
  'residents-placed': ({ people, leftOut, modelled }) =>
    `${plural(people, modelled ? 'modelled resident' : 'resident')}${leftOut > 0 ? `, and ${formatCount(leftOut)} left out` : ''}.`,
  'columns-kept': ({ columns }) => describeKept(columns),
  'residents-guessed': () =>
    'Residents are a rough estimate from the map, until you add modelled ones or a file that counts them.',
  'habits-added': () => 'Habits from the check-ins were added to the profiles.',
  'customer-trust': ({ trust }) => describeTrust(trust),
};

export const BUILD_STAGES: Phrasebook<BuildStage> = {
  'joining-places': () => 'Joining the places to the streets',
  'settling-residents': () => 'Placing the residents',
  'matching-checkins': () => 'Matching check-ins',
  'packing-city': () => 'Packing the city',
};
