import type { Oddity, PlanNotice, WhyEqual } from '../engine/messages';
import { formatCount, listNames, plural } from './grammar';
import { nounFor } from './nouns';
import { ROUGH } from './people';
import type { Phrasebook } from './phrasebook';
import { nameRules } from './rules';
import { ALL_ALIKE, BEFORE_MINUTES } from './travel';

const WHY_EQUAL: Record<WhyEqual, string> = {
  'no-checkins': 'this city has no check-ins',
  'one-shop': 'all the check-ins are at one place, which cannot tell other places apart',
  'no-reference': 'no place is marked as a reference',
  'few-at-references': 'no reference has five or more known customers',
  few: 'none of the places that need an influence has five or more known customers',
};

const tooFewAt = (names: string[]): string =>
  `because fewer than five customers are known: ${listNames(names)}.`;

function describeOddity(oddity: Oddity): string {
  if (oddity.is === 'next-to-negative')
    return `next to ${oddity.name}, which you want to keep away from`;
  return oddity.is === 'at-rim' ? 'at the rim of the map' : 'far from every positive place';
}

export const PLAN_NOTICES: Phrasebook<PlanNotice> = {
  'places-closed': ({ names }) =>
    `${listNames(names)} ${names.length === 1 ? 'has closed or was' : 'have closed or were'} left out of this map, and no longer count${names.length === 1 ? 's' : ''}.`,
  'places-merged': ({ names }) =>
    `${listNames(names)} ${names.length === 1 ? 'was' : 'were'} on the map twice, and now count${names.length === 1 ? 's' : ''} once.`,
  'nothing-tagged': () => 'No place is tagged positive or negative.',
  'no-influence': () => 'Every tagged place has an influence of 0, so all sites are equal.',
  'negatives-outweigh': () =>
    'The negative places outweigh the positive ones, so moving away always pays and the best site tends to be a dead end at the rim of the map. Set a reach, or draw a search area.',
  'checkins-at-one-shop': () =>
    'All the check-ins are at one place, so they cannot tell the other places apart.',
  'equal-influences': ({ why }) =>
    `The customer data had no effect, because ${WHY_EQUAL[why]}. Every place without a set influence counts the same.`,
  'references-ignored': ({ names }) => `Ignored as a reference, ${tooFewAt(names)}`,
  'influences-estimated': ({ names }) => `Influence estimated, ${tooFewAt(names)}`,
  disconnected: ({ places }) => {
    const names = places.map(({ id, name }) => (name === id ? id : `${name} (${id})`));
    return `Left out, because no road leads there from the other tagged places: ${listNames(names, 20)}.`;
  },
  'members-disconnected': ({ count }) =>
    `Left out, because no road leads there from the rest: ${plural(count, 'place that counts by its', 'places that count by their')} category.`,
  'only-negatives': ({ hasReach }) => {
    const effect = hasReach
      ? 'every point out of their reach is equally good'
      : 'the best site is simply the farthest from them, often a dead end at the rim of the map';
    return `Only negative places count, so ${effect}. Tag places to be near, or draw a search area.`;
  },
  'suggest-reach': ({ oddity }) =>
    `The best site is ${describeOddity(oddity)}. Far places count as much as near ones; a reach would stop that.`,
  'off-shopping-streets': ({ store }, formatter) =>
    `${store ? `Store ${store}` : 'The best site'} is not among shops, so few people may pass it.${formatter.hasFlags ? ' The rule "shoppingStreets" keeps sites among them.' : ''}`,
  'what-if': ({ closed, changed, opened }) =>
    [
      'This is a “what if”, and not the town as it is today.',
      closed.length > 0 && `Supposed closed: ${listNames(closed)}.`,
      changed.length > 0 && `Supposed moved or resized: ${listNames(changed)}.`,
      opened.length > 0 && `Supposed newly open: ${listNames(opened)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  'too-few-businesses': () =>
    'This map has too few businesses to show where the shopping streets are, so the search was widened to all streets.',
  'search-widened': ({ distance }, formatter) =>
    `No shopping street holds an answer, so the search was widened to ${distance ? `streets with two businesses within ${formatter.exact(distance)}` : 'all streets'}.`,
  'allowed-cut-off': () =>
    'Some streets keep the rules, but no road leads from them to any place or resident that counts.',
  'nothing-in-reach': () =>
    'No allowed site has a positive place within reach. Lengthen the reach, or tag places nearer to the allowed streets.',
  'no-site-allowed': ({ rules, together }, formatter) => {
    if (rules.length === 0)
      return 'These roads are all motorways, slip roads, tunnels, bridges or steps, where no store can stand.';
    const which = rules.length > 1 ? 'any of these rules' : 'this rule';
    return `No street keeps ${together ? 'all of these rules at once' : which}: ${nameRules(rules, formatter).join('; ')}.`;
  },
  'empty-categories': ({ names }) =>
    `This city has no place of these categories, so their tags have no effect: ${listNames(names)}.`,
  'residents-disconnected': ({ people, share }) =>
    `Left out, because no road leads there from the rest: ${people === null ? '' : `${formatCount(people)} people, or `}${(100 * share).toFixed(1)}% of the residents.`,
  'residents-estimated': ({ population }, formatter) => {
    const use = 'The estimate tells neighbourhoods apart, but not corners.';
    if (population !== undefined)
      return `${ROUGH}, scaled to ${formatCount(population)} people. ${use}`;
    return `${ROUGH}, so only their shares mean anything. ${use}${formatter.hasFlags ? ' Set "population" for people.' : ''}`;
  },
  'roads-all-alike': ({ travel }) => ALL_ALIKE[travel],
  'city-before-minutes': ({ travel }) => BEFORE_MINUTES[travel],
  'no-rivals': ({ trade }) =>
    trade
      ? `The map has no ${nounFor(trade)}, so no rival counts. Import a list of those that exist, or add them on the map and tag them as negative.`
      : 'No rival counts. Name the trade, or tag the rivals as negative.',
  'only-tagged-rivals': ({ trade }) =>
    `The map has no place of the trade “${trade}”, so only the tagged rivals count.`,
  'named-like-ours': ({ places, countAs }, formatter) => {
    const names = listNames(
      places.map(({ id, name }) => (formatter.hasFlags ? `${name} (${id})` : name)),
      formatter.hasFlags ? 20 : 3,
    );
    const rivals = places.length > 1 ? 'rivals' : 'a rival';
    if (countAs === 'rivals') return `Counted as ${rivals}, but named like ours: ${names}.`;
    return `Named like ours, and so counted as ours: ${names}.${formatter.hasFlags ? ' List any that is a rival under "negative".' : ''}`;
  },
  'residents-coarse': () =>
    'The residents are at points far apart. A site that just reaches several gets all their people, so the figure is likely too high. Polygons or a raster would be truer.',
  'reach-beyond-map': () =>
    'The reach gets to the edge of the downloaded map. Stores and people beyond it are not known, so the answer may be wrong. Shorten the reach, or download a larger area.',
  'pins-unused': ({ count }) =>
    `${plural(count, 'pin is', 'pins are')} not used. Pins need several new stores, and one store for each pin.`,
  'pinned-breaks-rules': ({ rules }, formatter) =>
    `A pinned store stays where it is, although it breaks ${rules.length > 1 ? 'these rules' : 'this rule'}: ${nameRules(rules, formatter).join('; ')}.`,
  'nothing-to-win': () =>
    'No allowed site reaches anyone who is not served already, so all sites are equal.',
  'fewer-stores-useful': ({ found, wanted }) =>
    `With ${plural(found, 'store')}, nothing is left for another to add. You asked for ${wanted}.`,
  'fewer-stores-allowed': ({ found, wanted }) =>
    `The rules leave room for only ${found} of ${wanted} stores.`,
  'fewer-sites': ({ found, wanted }) =>
    `There is room for only ${found} of ${wanted} sites this far apart.`,
};
