import type { Network, RoadKind } from '../../../engine/network/types';
import { listNames } from '../../../engine/notice';
import type { Area, Rules } from '../../../engine/plan/scenario';
import { METRES_IN_FOOT, type Units } from '../ui/format';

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
export function formatSetting(distance: number, unit: Network['unit'], units: Units): string {
  if (unit === 'file')
    return `${distance.toLocaleString('en', { maximumSignificantDigits: 6 })} units`;
  const [size, name] = units === 'metric' ? [distance, 'm'] : [distance / METRES_IN_FOOT, 'ft'];
  return `${Math.round(size).toLocaleString('en')} ${name}`;
}

export const RENT_FORMAT = { maximumFractionDigits: 2 };

/** Rents have no currency: they are in whatever the user's figures are. */
export const formatRent = (rent: number): string => rent.toLocaleString('en', RENT_FORMAT);

export const folded = (text: string): string => text.trim().toLowerCase();

export const filtersZones = ({ maxRent, uses }: Rules): boolean =>
  maxRent !== undefined || uses !== undefined;

/** As in the engine, a zone that does not state its rent or use cannot be shown to pass. */
export const zonePasses = (
  { rent, use }: Rules['zones'][number],
  { maxRent, uses }: Rules,
): boolean =>
  (maxRent === undefined || (rent !== undefined && rent <= maxRent)) &&
  (!uses || (use !== undefined && uses.map(folded).includes(folded(use))));

export interface RuleInWords {
  /** A field of `Rules`, or "distances.0". */
  key: string;
  text: string;
  /** Whether a label in `blockingRules` or `brokenRules` names this rule. */
  isCalled: (label: string) => boolean;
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
  const add = (key: string, labelStart: string, text: string): void =>
    void list.push({ key, text, isCalled: (label) => label.startsWith(labelStart) });
  if (searchAreas.length > 0) add('searchAreas', 'Inside', `Inside ${areaNames(searchAreas)}`);
  if (keepOut.length > 0) add('keepOut', 'Outside', `Outside ${areaNames(keepOut)}`);
  for (const [index, { kind, category, distance }] of distances.entries()) {
    const [start, which] = kind === 'within' ? ['Within', 'of any'] : ['At least', 'from every'];
    list.push({
      key: `distances.${index}`,
      text: `${start} ${length(distance)} ${which} “${category}”`,
      isCalled: (label) =>
        label.startsWith(`${start} ${distance.toLocaleString('en')} `) &&
        label.includes(`“${category}”`),
    });
  }
  if (roadKinds) {
    const kinds = roadKinds.map((kind) => ROAD_NAMES[kind].toLowerCase());
    add('roadKinds', 'On the chosen', `On ${kinds.join(', ') || 'no kind of road'}`);
  }
  if (filtersZones(rules)) add('zones', 'In a zone', zoneWords(rules));
  return list;
}

export const hasRules = (rules: Rules): boolean => describeRules(rules, String).length > 0;

/** Under keep-out areas alone the rest of the city is allowed, which is not worth drawing. */
export const marksStreets = (rules: Rules): boolean =>
  describeRules(rules, String).some(({ key }) => key !== 'keepOut');
