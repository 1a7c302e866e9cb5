import type { BuildNotice, JoinFault, Length, Stage } from '../engine/messages';
import { formatCount, listNames, plural } from './grammar';
import type { Phrasebook, Formatter } from './phrasebook';
import { describeTrust } from './trust';

const lack = (hasProfiles: boolean): string =>
  hasProfiles ? 'No customer has a usable profile' : 'There are no profiles';

export const BUILD_NOTICES: Phrasebook<BuildNotice> = {
  'scraps-dropped': ({ count, share }) =>
    `Dropped ${plural(count, 'scrap of road that connects', 'scraps of road that connect')} to nothing (${(100 * share).toFixed(1)}% of the total length).`,
  'separate-parts': ({ count }) =>
    `The roads form ${count} separate parts. A search runs on the part with the most tagged places.`,
  'no-customers': () => 'No check-in is at a place in this city, so every place counts the same.',
  'one-shop': () =>
    'All the check-ins are at one place. They describe its customers, but cannot tell other places apart. Add check-ins at other places, or a list of places with a count of customers.',
  'few-customers': ({ count, of }) =>
    `Places with fewer than five customers keep only their number, and their influence is estimated: ${formatCount(count)} of the ${formatCount(of)} with check-ins.`,
  'split-half': ({ trust }) => describeTrust(trust),
  'columns-dropped': ({ names }) =>
    `These profile columns were left out, because everyone has the same value or no value is shared or known for five people: ${listNames(names)}.`,
  'thin-profiles': ({ columns }) =>
    `The profiles have only ${plural(columns, 'usable column')}. Adding habits from the check-ins may tell places apart better.`,
  'no-attributes': ({ hasProfiles }) =>
    `${lack(hasProfiles)}, and the check-ins show no habits that differ, so a place's influence is its number of customers.`,
  habits: ({ hasProfiles }) =>
    `${lack(hasProfiles)}, so customers are described by their habits: when they go out, to what kinds of place, and how far they range.`,
};

export const distanceFromStreet = (distance: Length, formatter: Formatter): string =>
  `it is ${formatter.whole(distance)} from the nearest street`;

/** Clauses, to follow the name of a place or the number of a row. */
export const JOIN_FAULTS: Phrasebook<JoinFault> = {
  'no-street-to-join': () => 'there is no street that it could join',
  'across-water': () => 'water lies between it and every street nearby',
  'beyond-join-limit': ({ distance, limit }, formatter) =>
    `${distanceFromStreet(distance, formatter)}; the limit is ${formatter.whole(limit)}`,
  'not-in-roads': ({ kind, id }) => `the roads have no ${kind} ${id}`,
  'offset-outside-edge': ({ offset, edge, length }) =>
    `the offset ${offset} is outside edge ${edge}, whose length is ${length}`,
};

export const STAGES: Phrasebook<Stage> = {
  'joining-roads': () => 'Joining roads',
  'dividing-map': () => 'Dividing the map',
  'measuring-distances': () => 'Measuring distances',
  'describing-customers': () => 'Describing customers',
  'grouping-customers': () => 'Grouping customers',
  'testing-customers': () => 'Testing the customer data',
};
