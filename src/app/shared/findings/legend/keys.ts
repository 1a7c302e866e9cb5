import type { City } from '../../../../engine/city/types';
import { GOALS } from '../../../../engine/goals';
import { TAGS } from '../../../../engine/scenario/tags';
import type { Solution } from '../../../../engine/solution/types';
import type { Rules, Scenario } from '../../../../engine/scenario/scenario';
import { zonePasses } from '../../../../engine/scenario/zones';
import { GOAL_WORDS, hasPins } from '../../../../words/goals';
import { capitalised, nounsFor } from '../../../../words/nouns';
import { nameResidents } from '../../../../words/people';
import { taggedCategories } from '../../city/categories';
import type { Palette } from '../../map/palette';
import { ruleColours } from '../../map/rules/colours';
import { plural } from '../../ui/format';
import { bandColour } from '../bands';
import type { Effects } from '../effects';
import { type Entry, lookOf } from '../premises/entries';
import * as signs from './signs';

/** An entry of a legend, on screen, in a picture or in a report. */
export interface Key {
  label: string;
  sign: signs.Sign;
  figure?: string;
}

/** What a map draws. */
export interface Drawn {
  scenario: Scenario;
  solution?: Solution;
  effects?: Effects;
  entries: Entry[];
  /** The gap at which the tint fades out, in words. */
  faded?: string;
  pruning?: boolean;
  residents?: boolean;
  allowed?: boolean;
  /** Those without a tag. */
  places?: boolean;
  catchment?: { bands: number; farthest: string };
}

/** Whether it is drawn, and then its key. */
export type Candidate = [drawn: unknown, label: string, sign: signs.Sign, figure?: string];

export const keysAmong = (candidates: Candidate[]): Key[] =>
  candidates.flatMap(([drawn, label, sign, figure]) => (drawn ? { label, sign, figure } : []));

function ofSearch(palette: Palette, { solution, faded, pruning }: Drawn): Candidate[] {
  if (!solution?.sites[0]) return [];
  const { together, stats } = solution;
  const subject = together ? `For store ${together.shown + 1}: as` : 'As';
  return [
    [faded, `${subject} good as the best, to ${faded}`, signs.steps(palette.tint.slice(0, -1))],
    [
      pruning,
      'Cannot hold the best site',
      signs.area({ fill: `${palette.pruned}2e`, stroke: palette.prunedOutline }),
      plural(stats.leaves - stats.leavesOpened, 'area'),
    ],
    [
      pruning,
      'Searched',
      signs.area({ fill: palette.land, stroke: palette.opened, width: 1.8, dash: signs.DOTTED }),
      plural(stats.leavesOpened, 'area'),
    ],
    [
      pruning,
      'Examined in full',
      signs.line(palette.examined, 1.5),
      plural(stats.edgesExamined, 'street'),
    ],
  ];
}

function ofSites(palette: Palette, { solution, entries, catchment }: Drawn): Candidate[] {
  const { sites = [], together } = solution ?? {};
  const { site, outline, strongLabel, label } = palette;
  const looks = new Set(entries.map(lookOf));
  const { bands = 0, farthest } = catchment ?? {};
  return [
    [sites[0], together ? 'New store' : 'Best site', signs.pin(site, site)],
    [solution && hasPins(solution), 'Pinned', signs.pin(site, strongLabel)],
    [!together && sites[1], 'Runner-up', signs.pin(outline, site)],
    [looks.has('plain'), 'Premises', signs.square({ fill: outline, stroke: strongLabel })],
    [looks.has('skyline'), 'Best-value premises', signs.square({ fill: strongLabel })],
    [
      looks.has('barred'),
      'Premises ruled out',
      signs.square({ fill: outline, stroke: label, dash: signs.DASHED }),
    ],
    [
      catchment,
      `Catchment, to ${farthest}`,
      signs.steps(Array.from({ length: bands }, (_, at) => bandColour(palette, at, bands))),
    ],
  ];
}

function ofPlaces(
  city: City,
  palette: Palette,
  { scenario, solution, places }: Drawn,
): Candidate[] {
  const { goal, trade = '' } = scenario;
  const { weighsPlaces } = GOALS[goal];
  const { positive, negative } = GOAL_WORDS[goal].tags;
  const names = {
    positive: positive.label,
    negative: negative.label,
    reference: 'Reference',
    mine: 'Ours',
  };
  const categories = [...taggedCategories(city, scenario).values()];
  const vary = (influences: number[]): boolean => new Set(influences.map(Math.abs)).size > 1;
  const byHand = solution?.places.map(({ influence }) => influence) ?? [];
  return [
    ...TAGS.map((tag): Candidate => [scenario[tag][0], names[tag], signs.tagged(palette, tag)]),
    [weighsPlaces && categories.some((each) => each > 0), 'Pulls', signs.dot(palette.positive)],
    [
      categories.some((each) => each < 0),
      weighsPlaces ? 'Pushes' : `${capitalised(nounsFor(trade))} today`,
      signs.dot(palette.negative),
    ],
    [places && city.places[0], 'Other places', signs.dot(palette.place)],
    [vary(categories) || vary(byHand), 'Larger counts more', signs.sizes(palette.label)],
  ];
}

function ofPeople(
  city: City,
  palette: Palette,
  { scenario, effects, residents }: Drawn,
): Candidate[] {
  const loses = (ours: boolean): unknown =>
    effects?.outcome.losses.some((loss) => loss.ours === ours);
  return [
    [residents, nameResidents(city), signs.dot(`${palette.residents}88`)],
    [
      effects?.outcome.gained.people.length,
      `${effects?.demand.segment ? 'Demand' : 'People'} ${GOAL_WORDS[scenario.goal].people?.gained}`,
      signs.dot(palette.gained),
    ],
    [
      effects,
      'Store’s territory',
      signs.area({ fill: `${palette.territory}29`, stroke: palette.territoryEdge, width: 1.5 }),
    ],
    [loses(false), 'A rival’s loss', signs.line(palette.negative, 3)],
    [loses(true), 'Our loss', signs.line(palette.mine, 3)],
  ];
}

function ofRules(palette: Palette, rules: Rules, showsAllowed?: boolean): Candidate[] {
  const { allowed, searchAreas, keepOut, zones } = ruleColours(palette);
  const hasZone = (passes: boolean): boolean =>
    rules.zones.some((zone) => zonePasses(zone, rules) === passes);
  const measured = (kind: string, label: string, colour: string): Candidate => {
    const names = rules.distances.flatMap((rule) => (rule.kind === kind ? rule.category : []));
    return [names[0], `${label}: ${names.join(', ')}`, signs.ring(colour, palette.outline)];
  };
  return [
    [showsAllowed, 'Allowed streets', signs.kerbs(allowed)],
    [rules.searchAreas[0], 'Search area', signs.area({ stroke: searchAreas, dash: signs.DASHED })],
    [rules.keepOut[0], 'Keep out', signs.hatched(keepOut)],
    [hasZone(true), 'Allowed zone', signs.area({ stroke: zones, fill: `${zones}22` })],
    [hasZone(false), 'Zone ruled out', signs.area({ stroke: palette.label, dash: signs.DASHED })],
    measured('away', 'Away from', keepOut),
    measured('within', 'Close to', palette.label),
  ];
}

/** The legend of all that is on a map, and of nothing else. */
export const keysOf = (city: City, palette: Palette, drawn: Drawn): Key[] =>
  keysAmong([
    ...ofSearch(palette, drawn),
    ...ofSites(palette, drawn),
    ...ofPlaces(city, palette, drawn),
    ...ofPeople(city, palette, drawn),
    ...ofRules(palette, drawn.scenario.rules, drawn.allowed),
    [
      city.meta.fetched?.margin,
      'Margin beyond: it counts, but gets no site',
      signs.line(palette.label, 1.2, [4, 2.5, 0.1, 2.5]),
    ],
  ]);

/** For maps that share a legend. */
export const mergeKeys = (legends: Key[][]): Key[] => [
  ...new Map(legends.flat().map((key) => [key.label, key])).values(),
];
