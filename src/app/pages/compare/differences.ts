import type { City } from '../../../engine/city/types';
import { spacingOf, usualSizeOf } from '../../../engine/scenario/defaults';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { Travel } from '../../../engine/modes';
import { GOAL_WORDS } from '../../../words/goals';
import { describeTraffic, TRAVEL_NAMES, withMode } from '../../../words/travel';
import { findPlace, placeName } from '../../shared/city/places';
import { nameStore } from '../../shared/findings/nameStore';
import { describeRules, formatSetting, rulesInForce } from '../../shared/scenario/describeRules';
import { formatCount, formatPercent, plural } from '../../shared/ui/format';
import { type Cell, compareLists, type Member, type Row } from './cells';
import { chainInputs } from './chain-inputs';

type Format = (distance: number) => string;

const categories = (scenario: Scenario): Member[] =>
  scenario.categories.map(({ category, influence }) => ({
    key: `${category} ${influence}`,
    name: category,
  }));

const pinned = (scenario: Scenario): Member[] =>
  scenario.pinned.map(({ x, y }) => ({
    key: `${x} ${y}`,
    name: `(${+y.toFixed(4)}, ${+x.toFixed(4)})`,
  }));

function rulesOf(scenario: Scenario, setting: Format): Member[] {
  const rules = rulesInForce(scenario);
  const data: Record<string, unknown> = {
    searchAreas: rules.searchAreas.map(({ polygons }) => polygons),
    keepOut: rules.keepOut.map(({ polygons }) => polygons),
    roadKinds: rules.roadKinds?.toSorted(),
    rivalGap: rules.rivalGap,
    zones: [rules.zones, rules.maxRent, rules.uses?.toSorted()],
    ...Object.fromEntries(rules.distances.map((rule, index) => [`distances.${index}`, rule])),
  };
  return describeRules(rules, setting).map(({ key, text }) => ({
    key: JSON.stringify([key.split('.')[0], data[key]]),
    name: text,
  }));
}

/** Every input of two scenarios: the rows in which they differ, and the labels of the others. */
export function compareInputs(
  city: City,
  pair: Scenario[],
  setting: Format,
): { different: Row[]; same: string[] } {
  const place = (scenario: Scenario, id: string): Member => {
    const found = findPlace(city, scenario, id);
    return { key: `${id} ${found?.x} ${found?.y}`, name: found ? placeName(found) : id };
  };
  const places = (members: (scenario: Scenario) => Member[]): Cell[] =>
    compareLists(pair.map(members), (count) => plural(count, 'place'));
  const value = (text: (scenario: Scenario) => string): Cell[] =>
    pair.map((scenario) => ({ text: text(scenario) }));
  const byHand = (
    scenario: Scenario,
    figure: 'influence' | 'size',
    tags: Scenario['mine'],
  ): Member[] =>
    tags
      .filter((tag) => tag[figure] !== undefined)
      .map(({ id, [figure]: value }) => ({
        key: `${id} ${value}`,
        name: `${place(scenario, id).name} at ${value!.toLocaleString('en')}`,
      }));
  const premises = ({ shortlist }: Scenario): Member[] =>
    shortlist.map(({ name, x, y, rent }) => ({
      key: `${x} ${y} ${rent}`,
      name: name || 'Pinned premises',
    }));

  const trip = (length: number, travel: Travel): string =>
    withMode(
      travel === 'distance' ? setting(length) : formatSetting(length, 'minutes', 'metric'),
      travel,
    );

  const rows = Object.entries({
    Trade: value(({ trade }) => trade ?? 'None'),
    Goal: value(({ goal }) => GOAL_WORDS[goal].name),
    'New stores': value(({ stores }) => String(stores)),
    'Spacing of new stores': value((one) => setting(spacingOf(one, city.network))),
    'Pinned stores': compareLists(pair.map(pinned), (count) => plural(count, 'store')),
    Categories: compareLists(pair.map(categories), (count) =>
      plural(count, 'category', 'categories'),
    ),
    'Several of a kind at one spot': value(({ discountClusters }) =>
      discountClusters ? 'Count for less' : 'Count in full',
    ),
    'Stores named like ours': value(({ namesakes }) => `Count as ${namesakes}`),
    'Our stores': places((one) => one.mine.map(({ id }) => place(one, id))),
    Residents: value(({ residents }) =>
      residents > 0 ? `Each counts ${residents.toLocaleString('en')}` : 'Not counted',
    ),
    Population: value(({ population }) =>
      population === undefined ? 'Not given' : formatCount(population),
    ),
    'Spent away from home': value(({ visitors }) => formatPercent(visitors)),
    'New store’s size': value(
      (one) =>
        `${(one.size ?? usualSizeOf(one)).toLocaleString('en')}, against a usual ${usualSizeOf(one).toLocaleString('en')}`,
    ),
    'Sizes of stores': places((one) => byHand(one, 'size', [...one.negative, ...one.mine])),
    'Pull of a store': value(
      ({ half, elsewhere, travel }) =>
        `1, against ${elsewhere} for shopping elsewhere${half === undefined ? '' : `, halving every ${trip(half, travel)}`}`,
    ),
    'Positive places': places((one) => one.positive.map(({ id }) => place(one, id))),
    'Negative places': places((one) => one.negative.map(({ id }) => place(one, id))),
    References: places((one) => one.reference.map((id) => place(one, id))),
    'Influence of a tag': value(({ tagInfluence }) => tagInfluence.toLocaleString('en')),
    'Influences set by hand': places((one) =>
      byHand(one, 'influence', [...one.positive, ...one.negative]),
    ),
    Travel: value(({ travel }) => TRAVEL_NAMES[travel]),
    Traffic: value(({ travel, traffic }) => (travel === 'drive' ? describeTraffic(traffic) : '–')),
    Reach: value(({ reach, travel }) => (reach === undefined ? 'No limit' : trip(reach, travel))),
    Rules: compareLists(
      pair.map((one) => rulesOf(one, setting)),
      (count) => plural(count, 'rule'),
      true,
    ),
    Similarity: value(({ similarity }) => (similarity === 'groups' ? 'By groups' : 'On average')),
    'Sites to find': value(({ top }) => String(top)),
    Separation: value((one) =>
      one.separation === undefined ? 'Default' : setting(one.separation),
    ),
    Shortlist: compareLists(pair.map(premises), (count) => `${formatCount(count)} premises`),
    'Firmness test': value(({ variation }) => `±${formatPercent(variation)}`),
  }).map(([label, cells]) => ({ label, cells }));
  // A scenario without a chain has no need to hear that these are the same.
  const ofChain = chainInputs(pair, (scenario, id) =>
    nameStore(city, { id, name: place(scenario, id).name }),
  );
  const isChain = pair.some(({ mine }) => mine.length > 0);
  const differs = ({ cells: [a, b] }: Row): boolean =>
    a.text !== b.text || Boolean(a.details?.length || b.details?.length);
  return {
    different: [...rows, ...ofChain].filter(differs),
    same: [...rows, ...(isChain ? ofChain : [])]
      .filter((row) => !differs(row))
      .map(({ label }) => label.toLowerCase()),
  };
}
