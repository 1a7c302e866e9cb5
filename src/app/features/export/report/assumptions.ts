import { trustIn } from '../../../../engine/customers/trust';
import { GOALS } from '../../../../engine/goals';
import { totalOf } from '../../../../engine/residents/estimate';
import { spacingOf, usualSizeOf } from '../../../../engine/scenario/defaults';
import { ownedBy } from '../../../../engine/stores/store';
import { describeDemand, describeJobsColumn } from '../../../../words/chain-report';
import {
  CLOSURE_WORDS,
  describeClosingTask,
  describeKept,
  describeKeptByFit,
} from '../../../../words/closures';
import { describeProof, GOAL_WORDS, nameGuess } from '../../../../words/goals';
import { listNames } from '../../../../words/grammar';
import { capitalised, countOf, nameNewStores } from '../../../../words/nouns';
import { MODELLED, ROUGH } from '../../../../words/people';
import { describeSegment } from '../../../../words/profile';
import { say } from '../../../../words/say';
import { describeSource, NO_FORECAST } from '../../../../words/trades';
import { BY_WAY, describeMode } from '../../../../words/travel';
import { describeTrust } from '../../../../words/trust';
import { APP_FORMATTERS } from '../../../../words/formatters';
import { findPlace, placeName } from '../../../shared/city/places';
import { nameStore } from '../../../shared/findings/nameStore';
import { describeRules, rulesInForce } from '../../../shared/scenario/describeRules';
import { formatCount, formatPercent, plural } from '../../../shared/ui/format';
import { type Case, wordsFor } from './content';
import { type Lines, pullsOf, salesOf, settingsBasisOf } from './sales-basis';

const MOST_NAMES = 3;
const MOST_RULES = 5;
const MOST_LETTERS = 90;

export interface Topic {
  topic: string;
  lines: string[];
}

const BASES = {
  customers: 'from similar customers',
  estimate: 'estimated',
  set: 'set by hand',
  equal: 'equal by default',
};

/** The user's names can be of any length, and the page cannot. */
const clipped = (text: string): string =>
  text.length > MOST_LETTERS ? `${[...text].slice(0, MOST_LETTERS).join('')}…` : text;

function taskOf(content: Case): Lines {
  const { goal, trade, stores, close, fit, pinned, reach, travel } = content.scenario;
  const what = stores > 1 ? nameNewStores(stores, trade) : countOf(1, trade ?? 'new store');
  const spacing = spacingOf(content.scenario, content.city.network);
  const apart =
    stores > 1 && spacing > 0 ? `, at least ${wordsFor(content).rule(spacing)} apart by road` : '';
  const within = reach !== undefined && `${wordsFor(content).setting(reach)} ${BY_WAY[travel]}`;
  const kept = content.stores.filter(({ keep }) => keep);
  const byHand = kept
    .filter(({ id }) => !fit?.kept.includes(id))
    .map((store) => nameStore(content.city, store));
  const whatIf = content.solution.notices.find(({ code }) => code === 'what-if');
  return [
    stores > 0 && `To place ${what} ${GOAL_WORDS[goal].aim}${apart}.`,
    close > 0 && describeClosingTask(content.scenario),
    close > 0 && byHand.length > 0 && clipped(describeKept(byHand)),
    close > 0 && kept.length > byHand.length && describeKeptByFit(kept.length - byHand.length),
    whatIf && say(whatIf, APP_FORMATTERS[content.units]),
    stores > 1 && pinned.length > 0 && `${pinned.length} of the new stores pinned by hand.`,
    within
      ? `The reach is ${within}: ${GOALS[goal].countsPeople ? 'people' : 'places'} farther from a site do not count.`
      : 'There is no reach: everything counts, however far.',
  ];
}

function placesOf({ scenario, solution }: Case): Lines {
  const { goal, trade, learned, categories, positive, negative } = scenario;
  if (!GOALS[goal].weighsPlaces) return [];
  const bases = Object.entries(BASES).flatMap(([basis, words]) => {
    const count = solution.places.filter(({ source }) => source === basis).length;
    return count > 0 ? `${formatCount(count)} ${words}` : [];
  });
  const leftOut = solution.places.filter(({ connected }) => !connected).length;
  return [
    categories.length > 0 &&
      `${plural(categories.length, 'tagged category', 'tagged categories')}, of ${plural(solution.placesByCategory, 'place')}.${scenario.discountClusters ? ' Several at one spot count for less than their number.' : ''}`,
    trade && learned && `${describeSource(trade, learned)} ${NO_FORECAST}`,
    bases.length > 0 &&
      `${plural(positive.length, 'place')} to be near, and ${formatCount(negative.length)} to keep away from. Influences: ${bases.join(', ')}.`,
    leftOut > 0 && `${formatCount(leftOut)} left out, as no road leads there.`,
  ];
}

function residentsOf({ city, scenario, solution, units }: Case): string {
  const rough = solution.notices.find(({ code }) => code === 'residents-estimated');
  if (rough) return say(rough, APP_FORMATTERS[units]);
  const { residents } = city;
  const people = residents && `${formatCount(Math.round(totalOf(residents)))} people`;
  const counted = people ? `${people}, from a file of residents.` : `${ROUGH}.`;
  const source = residents?.modelled ? `${people}. ${MODELLED}.` : counted;
  return scenario.residents > 0
    ? source
    : `${source} They are in the catchments, but did not choose the site.`;
}

function peopleOf(content: Case): Lines {
  const { city, scenario } = content;
  const { goal, positive, reference, segment, jobs } = scenario;
  const { usesPull, weighsPlaces } = GOALS[goal];
  const isAway = usesPull && scenario.residents > 0 && scenario.visitors > 0;
  const away = formatPercent(scenario.visitors);
  const references = reference.map((id) => placeName(findPlace(city, scenario, id)!));
  return [
    residentsOf(content) + (isAway ? ` ${away} of their demand is spent away from home.` : ''),
    isAway && jobs !== undefined && clipped(describeJobsColumn(jobs)),
    scenario.residents > 0 &&
      segment.length > 0 &&
      clipped(describeDemand(describeSegment(segment))),
    !weighsPlaces &&
      positive.length > 0 &&
      `${plural(positive.length, 'place')} to serve, each as its influence in people.`,
    references.length > 0 &&
      `Customers wanted: like those of ${clipped(`${listNames(references, 3)}.`)}`,
    (weighsPlaces || positive.length > 0) &&
      references.length + positive.length > 0 &&
      describeTrust(trustIn(city.customers)),
  ];
}

function rivalsOf({ city, scenario, solution, stores }: Case): Lines {
  const { goal, trade } = scenario;
  const ofTrade = ownedBy(stores, 'rival').filter(({ isTagged }) => !isTagged);
  const tagged = ownedBy(stores, 'rival').filter(({ isTagged, index }) => isTagged && index >= 0);
  const rivals = [
    trade && ofTrade.length > 0 && `${countOf(ofTrade.length, trade)} on the map`,
    tagged.length > 0 && plural(tagged.length, 'tagged place'),
    scenario.newRivals.length > 0 && plural(scenario.newRivals.length, 'supposed rival'),
  ].filter(Boolean);
  const own = ownedBy(stores, 'ours').map(({ id }) => findPlace(city, scenario, id)!);
  const isAsToday = !solution.closing && !scenario.changes.some(({ closed }) => closed);
  const names = [...new Set(own.map((store) => store.brand ?? placeName(store)))];
  return [
    (trade || !GOALS[goal].weighsPlaces) &&
      `${capitalised(rivals.join(', and ') || 'none on the map')}.`,
    own.length > 0 &&
      `${plural(own.length, 'store')} of ours${isAsToday ? '' : ' left open'}: ${clipped(`${names.slice(0, MOST_NAMES).join(', ')}${names.length > MOST_NAMES ? ' and others' : ''}.`)}`,
  ];
}

function rulesOf(content: Case): Lines {
  if (content.scenario.stores === 0) return [];
  const rules = describeRules(
    rulesInForce(content.scenario, content.solution.notices),
    wordsFor(content).rule,
  ).map(({ text }) => text);
  if (rules.length > MOST_RULES)
    rules.push(`And ${rules.splice(MOST_RULES - 1).length} more, in the scenario file`);
  const margin = content.city.meta.fetched?.margin;
  if (margin) rules.push(`Not in the margin of ${wordsFor(content).rule(margin)} around the area`);
  return rules.length > 0
    ? rules.map((rule) => clipped(`${rule}.`))
    : ['None: any street will do.'];
}

function modelOf(content: Case): Lines {
  const { goal, half, size, elsewhere, travel, stores } = content.scenario;
  const usual = usualSizeOf(content.scenario);
  const sizes =
    stores > 0
      ? `A new one has the size ${(size ?? usual).toLocaleString('en')}, against a usual ${usual.toLocaleString('en')}, and shopping elsewhere a pull of ${elsewhere}.`
      : `The usual size is ${usual.toLocaleString('en')}, and shopping elsewhere has a pull of ${elsewhere}.`;
  return [
    GOAL_WORDS[goal].model,
    GOALS[goal].usesPull &&
      `A store’s pull halves every ${wordsFor(content).setting(half!)}. ${sizes} ${settingsBasisOf(content)}`,
    ...pullsOf(content).map((line) => line && clipped(line)),
    travel === 'distance' && 'Distances follow the roads, with no traffic or one-way streets.',
    ...describeMode(content.scenario),
  ];
}

function limitsOf({ solution, outlook }: Case): Lines {
  const proof = describeProof(solution).replace(/^./, (first) => first.toLowerCase());
  const answer = `The answer is ${proof}${nameGuess(solution) ? '' : ' for these inputs'}`;
  return [
    outlook.basis.code === 'fitted'
      ? `${answer}. That is about the model’s customers: real sales can differ widely.`
      : `${answer}, but it is not a forecast of sales.`,
    solution.closing && CLOSURE_WORDS.limits,
    'It knows nothing of footfall, visibility, or whether a site is vacant. Places open and close, so check a site on the ground, and any rule with whoever enforces it.',
  ];
}

function sourcesOf({ city: { meta, residents } }: Case): Lines {
  const { credits, dataDate, name } = meta;
  const added = ` Any places${residents?.modelled ? '' : ' or residents'} that were added to it are from the author’s files.`;
  return [
    `The map of ${name}${dataDate ? `, as of ${dataDate}` : ''}: ${credits.join('; ') || 'the author’s own files'}.${credits.length > 0 ? added : ''}`,
    'Method: Lin, Chen, Chiu, Lee and Wang, ISPRS Int. J. Geo-Inf. 2022, 11, 314.',
  ];
}

const TOPICS = {
  Goal: taskOf,
  Places: placesOf,
  People: peopleOf,
  Rivals: rivalsOf,
  Rules: rulesOf,
  Assumptions: modelOf,
  Sales: salesOf,
  Limits: limitsOf,
  Sources: sourcesOf,
};

export const TOPIC_NAMES = Object.keys(TOPICS);

/** What was asked and what was assumed, by topic. */
export const basisOf = (content: Case): Topic[] =>
  Object.entries(TOPICS)
    .map(([topic, linesOf]) => ({ topic, lines: linesOf(content).flatMap((line) => line || []) }))
    .filter(({ lines }) => lines.length > 0);
