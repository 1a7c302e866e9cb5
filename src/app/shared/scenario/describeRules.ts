import { GOALS } from '../../../engine/goals';
import type { PlanNotice } from '../../../engine/messages';
import type { Network, RoadKind } from '../../../engine/network/types';
import type { Area, Rules, Scenario } from '../../../engine/scenario/scenario';
import { filtersZones } from '../../../engine/scenario/zones';
import { listNames } from '../../../words/grammar';
import { APP_FORMATTERS, type Units } from '../../../words/formatters';

export const ROAD_NAMES: Record<RoadKind, string> = {
  motorway: 'Motorways',
  trunk: 'Trunk roads',
  primary: 'Main roads',
  secondary: 'Secondary roads',
  tertiary: 'Local through roads',
  residential: 'Residential streets',
  service: 'Service roads',
  pedestrian: 'Pedestrian streets',
  path: 'Paths',
  steps: 'Steps',
  other: 'Other roads',
};

/** A distance that the user set. Unlike a measured one, it must not be rounded. */
export const formatSetting = (value: number, unit: Network['unit'], units: Units): string =>
  APP_FORMATTERS[units].exact({ value, unit });

export const RENT_FORMAT = { maximumFractionDigits: 2 };

/** Rents have no currency: they are in whatever the user's figures are. */
export const formatRent = (rent: number): string => rent.toLocaleString('en', RENT_FORMAT);

export interface RuleInWords {
  /** As in the engine's `RuleName`. */
  key: string;
  text: string;
}

const areaNames = (areas: Area[]): string =>
  listNames(
    areas.map(({ name }) => name || 'an unnamed area'),
    3,
  );

function zoneWords(rules: Rules): string {
  const { maxRent, uses } = rules;
  const needs = [
    maxRent !== undefined && `with a rent of at most ${formatRent(maxRent)}`,
    uses && `for ${listNames(uses, 4) || 'no use'}`,
  ];
  return `In a zone ${needs.filter(Boolean).join(', ')}`;
}

/** Each rule that applies, as a phrase. */
export function describeRules(rules: Rules, length: (distance: number) => string): RuleInWords[] {
  const { searchAreas, keepOut, roadKinds, distances } = rules;
  const list: RuleInWords[] = [];
  const add = (key: string, text: string): void => void list.push({ key, text });
  if (searchAreas.length > 0) add('searchAreas', `Inside ${areaNames(searchAreas)}`);
  if (keepOut.length > 0) add('keepOut', `Outside ${areaNames(keepOut)}`);
  for (const [index, { kind, category, distance }] of distances.entries()) {
    const [start, which] = kind === 'within' ? ['Within', 'of any'] : ['At least', 'from every'];
    add(`distances.${index}`, `${start} ${length(distance)} ${which} “${category}”`);
  }
  if (roadKinds) {
    const kinds = roadKinds.map((kind) => ROAD_NAMES[kind].toLowerCase());
    add('roadKinds', `On ${kinds.join(', ') || 'no kind of road'}`);
  }
  if (rules.shopfronts) add('shopfronts', 'On a shopfront street');
  if (rules.shoppingStreets) add('shoppingStreets', 'Among shops');
  if (rules.rivalGap > 0)
    add('rivalGap', `At least ${length(rules.rivalGap)} from a store of its kind`);
  if (rules.amongShops) add('amongShops', 'Near a business');
  if (filtersZones(rules)) add('zones', zoneWords(rules));
  return list;
}

/** Without the rule of shopping streets, where the goal or the search has set it aside. */
export function rulesInForce(
  { rules, goal }: Pick<Scenario, 'rules' | 'goal'>,
  notices: PlanNotice[] = [],
): Rules {
  const isWidened = notices.some(
    ({ code }) => code === 'too-few-businesses' || code === 'search-widened',
  );
  return !GOALS[goal].keepsToShops || isWidened ? { ...rules, shoppingStreets: false } : rules;
}

/** The tint shows well enough what these allow. */
const UNMARKED = ['keepOut', 'shopfronts', 'shoppingStreets', 'rivalGap'];

export const marksStreets = (rules: Rules): boolean =>
  describeRules(rules, String).some(({ key }) => !UNMARKED.includes(key));
