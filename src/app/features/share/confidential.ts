// What a link leaves out unless its sender ticks it. This is the one list of such figures.
import type { Rules, Scenario } from '../../../engine/scenario/scenario';
import { zonePasses } from '../../../engine/scenario/zones';
import { SALES_IN_LINK } from '../../../words/disclosure';
import { holdsSales, withoutSales } from '../../shared/scenario/sales';

interface Confidential {
  label: string;
  /** What the reader gets when it is left out. */
  hint: string;
  isIn: (scenario: Scenario) => boolean;
  without: (scenario: Scenario) => Scenario;
}

const PASSES = 'Within the sender’s limits';
const FAILS = 'Outside the sender’s limits';

const hasRent = ({ rent }: { rent?: number }): boolean => rent !== undefined;

function withoutRent<Item extends { rent?: number }>(item: Item): Item {
  const copy = { ...item };
  delete copy.rent;
  return copy;
}

/** A limit on the rent becomes a land use of each zone, so that the same zones pass without figures. */
function rulesWithoutRents(rules: Rules): Rules {
  const { maxRent, ...rest } = rules;
  if (maxRent === undefined) return { ...rest, zones: rules.zones.map(withoutRent) };
  const zones = rules.zones.map((zone) => ({
    ...withoutRent(zone),
    use: zonePasses(zone, rules) ? PASSES : FAILS,
  }));
  return { ...rest, zones, uses: [PASSES] };
}

export const CONFIDENTIAL = {
  rents: {
    label: 'Include the rents',
    hint: 'Without them, the reader gets the same sites, but sees no rent and no limit on it.',
    isIn: ({ shortlist, rules }) =>
      shortlist.some(hasRent) || rules.zones.some(hasRent) || rules.maxRent !== undefined,
    without: (scenario) => ({
      ...scenario,
      shortlist: scenario.shortlist.map(withoutRent),
      rules: rulesWithoutRents(scenario.rules),
    }),
  },
  sales: { ...SALES_IN_LINK, isIn: holdsSales, without: withoutSales },
} satisfies Record<string, Confidential>;

export type ConfidentialKind = keyof typeof CONFIDENTIAL;

export const confidentialIn = (scenarios: Scenario[]): ConfidentialKind[] =>
  (Object.keys(CONFIDENTIAL) as ConfidentialKind[]).filter((kind) =>
    scenarios.some(CONFIDENTIAL[kind].isIn),
  );

/** A scenario as its reader is to get it. */
export const forReader = (scenario: Scenario, included: ConfidentialKind[]): Scenario =>
  confidentialIn([scenario])
    .filter((kind) => !included.includes(kind))
    .reduce((left, kind) => CONFIDENTIAL[kind].without(left), scenario);
