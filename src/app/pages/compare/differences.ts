import type { City } from '../../../engine/city/types';
import { spacingOf, usualSizeOf } from '../../../engine/scenario/defaults';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { Travel } from '../../../engine/modes';
import { GOAL_WORDS } from '../../../words/goals';
import { listNames } from '../../../words/grammar';
import { describeTraffic, TRAVEL_NAMES, withMode } from '../../../words/travel';
import { findPlace, placeName } from '../../shared/city/places';
import { describeRules, formatSetting, rulesInForce } from '../../shared/scenario/describeRules';
import { formatCount, formatPercent, plural } from '../../shared/ui/format';

export interface Cell {
  text: string;
  details?: string[];
}

export interface Row {
  label: string;
  cells: Cell[];
}

/** Members of a list are the same if their keys are. */
type Member = { key: string; name: string };
type Format = (distance: number) => string;

const MOST_NAMES = 4;

/** "Liceo 4, Subway (3) and 2 more": a chain's branches would otherwise fill the list. */
function groupNames(members: Member[]): string {
  const counts = new Map<string, number>();
  for (const { name } of members) counts.set(name, (counts.get(name) ?? 0) + 1);
  const groups = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMES);
  const names = groups.map(([name, count]) => (count > 1 ? `${name} (${count})` : name));
  const rest = members.length - groups.reduce((sum, [, count]) => sum + count, 0);
  return listNames(names) + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

function compareLists(lists: Member[][], count: (length: number) => string, apart = false): Cell[] {
  return lists.map((members, side) => {
    const others = new Set(lists[1 - side].map(({ key }) => key));
    const only = members.filter(({ key }) => !others.has(key));
    const names = apart || only.length === 0 ? only.map(({ name }) => name) : [groupNames(only)];
    const text = members.length === 0 ? 'None' : count(members.length);
    const lead =
      only.length < members.length && only.length > 0
        ? `, of which ${formatCount(only.length)} not in ${side === 0 ? 'B' : 'A'}:`
        : '';
    return { text: text + lead, details: names };
  });
}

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
  const differs = ({ cells: [a, b] }: Row): boolean =>
    a.text !== b.text || Boolean(a.details?.length || b.details?.length);
  return {
    different: rows.filter(differs),
    same: rows.filter((row) => !differs(row)).map(({ label }) => label.toLowerCase()),
  };
}
