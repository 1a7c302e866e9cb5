import type { ReactNode } from 'react';
import { trustIn } from '../../../../engine/customers/trust';
import { totalOf } from '../../../../engine/residents/estimate';
import { describeProof, GOAL_NAMES } from '../../../../words/goals';
import { listNames } from '../../../../words/grammar';
import { countOf } from '../../../../words/nouns';
import { say } from '../../../../words/say';
import { describeSource, NO_FORECAST } from '../../../../words/trades';
import { BY_WAY, describeMode } from '../../../../words/travel';
import { describeTrust } from '../../../../words/trust';
import { APP_VOICES } from '../../../../words/voices';
import { idsOfCategory } from '../../../shared/city/categories';
import { findPlace, placeName } from '../../../shared/city/places';
import { taggedIds } from '../../../shared/places/tags';
import { describeRules } from '../../../shared/scenario/describeRules';
import { formatCount, plural } from '../../../shared/ui/format';
import { type Content, wordsFor } from './content';

const MOST_RULES = 6;

const BASES = {
  customers: 'from similar customers',
  estimate: 'estimated',
  set: 'set by hand',
  equal: 'equal by default',
};

const LIMITS = {
  score: [
    'Sites are ranked by how near they are to what counts, weighted by influence.',
    'Untagged places play no part.',
  ],
  cover: [
    'People count as served by any such store within the reach, whatever its size or hours.',
    'They are counted where they live, and stores that the map lacks play no part.',
  ],
  market: [
    'People choose among the stores within reach by size and nearness alone (Huff’s model). These settings are judgement, and were not fitted to sales.',
    'Prices, brands and stores that the map lacks play no part.',
  ],
};

function residentsOf({ city, scenario, solution: { notices }, units }: Content): string | false {
  const rough = notices.find(({ code }) => code === 'residents-estimated');
  if (rough) return say(rough, APP_VOICES[units]);
  return (
    scenario.residents > 0 &&
    `${formatCount(Math.round(totalOf(city.residents!)))} people, from a file of residents`
  );
}

/** What is asked under `cover` and `market`. */
function settingsOfGoal(content: Content): (string | false)[] {
  const { goal, trade, positive, negative, reach, half, size, elsewhere } = content.scenario;
  const { setting } = wordsFor(content);
  const { mine, negative: tagged } = taggedIds(content.scenario);
  const ofTrade = idsOfCategory(content.city, trade).filter(
    (id) => !mine.has(id) && !tagged.has(id),
  );
  const rivals = [
    trade && `${countOf(ofTrade.length, trade)} on the map`,
    negative.length > 0 && plural(negative.length, 'tagged place'),
  ].filter(Boolean);
  return [
    `Goal: ${GOAL_NAMES[goal].toLowerCase()}`,
    positive.length > 0 &&
      `${plural(positive.length, 'place')} to serve, each as its influence in people`,
    `Rivals: ${rivals.join(', and ') || 'none'}`,
    reach === undefined
      ? 'No reach: every store pulls'
      : `Reach: ${setting(reach)} ${BY_WAY[content.scenario.travel]}`,
    goal === 'market' &&
      `A store’s pull halves every ${setting(half!)}. A new one has the size ${size}, and shopping elsewhere a pull of ${elsewhere}`,
  ];
}

function settingsOf(content: Content): string[] {
  const { mine, goal, stores, pinned } = content.scenario;
  const own = mine.map(({ id }) => findPlace(content.city, content.scenario, id)!);
  const names = [...new Set(own.map((store) => store.brand ?? placeName(store)))];
  return [
    ...(goal === 'score' ? settingsOfScore : settingsOfGoal)(content),
    mine.length > 0 && `${plural(mine.length, 'store')} of ours: ${listNames(names, 3)}`,
    residentsOf(content),
    stores > 1 && pinned.length > 0 && `${pinned.length} of the new stores pinned by hand`,
  ].flatMap((line) => line || []);
}

function settingsOfScore(content: Content): (string | false | undefined)[] {
  const { city, scenario, solution } = content;
  const { trade, learned, categories } = scenario;
  const { setting } = wordsFor(content);
  const references = scenario.reference.map((id) => placeName(findPlace(city, scenario, id)!));
  const bases = Object.entries(BASES).flatMap(([basis, words]) => {
    const count = solution.places.filter(({ source }) => source === basis).length;
    return count > 0 ? `${formatCount(count)} ${words}` : [];
  });
  const leftOut = solution.places.filter(({ connected }) => !connected).length;
  return [
    trade && learned && `${describeSource(trade, learned)} ${NO_FORECAST}`,
    categories.length > 0 &&
      `${plural(categories.length, 'tagged category', 'tagged categories')}, of ${plural(solution.placesByCategory, 'place')}`,
    bases.length > 0 &&
      `${plural(scenario.positive.length, 'place')} to be near, and ${formatCount(scenario.negative.length)} to keep away from`,
    leftOut > 0 && `${formatCount(leftOut)} left out, as no road leads there`,
    bases.length > 0 && `Influences: ${bases.join(', ')}`,
    references.length > 0 && `Customers wanted: like those of ${listNames(references, 3)}`,
    scenario.reach === undefined
      ? 'No reach: every place counts, however far'
      : `Reach: places over ${setting(scenario.reach)} away ${BY_WAY[scenario.travel]} stop counting`,
  ];
}

function List({ title, lines }: { title: string; lines: string[] }): ReactNode {
  return (
    <section>
      <h2>{title}</h2>
      <ul>
        {lines.map((line, index) => (
          <li key={index}>
            <span className="two-lines">{line}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What the answer rests on: the settings, the rules, the data and the model. */
export function Basis({ content }: { content: Content }): ReactNode {
  const { city, scenario } = content;
  const { credits, dataDate, name } = city.meta;
  const usesCustomers = scenario.goal === 'score' || scenario.positive.length > 0;
  const rules = describeRules(scenario.rules, wordsFor(content).rule).map(({ text }) => text);
  if (rules.length > MOST_RULES)
    rules.push(`And ${rules.splice(MOST_RULES - 1).length} more, in the scenario file`);
  return (
    <>
      <div className="columns">
        <List title="What was asked" lines={settingsOf(content)} />
        <List title="Rules" lines={rules.length > 0 ? rules : ['None: any street will do']} />
      </div>
      <div className="columns small-print">
        <section>
          <h2>Data sources</h2>
          <p>
            The map of {name}: {credits.join('; ') || 'the author’s own files'}
            {dataDate && `, as of ${dataDate}`}.
            {credits.length > 0 &&
              ' Any places or residents that were added to it are from the author’s files.'}
          </p>
          {usesCustomers && <p>{describeTrust(trustIn(city.customers))}</p>}
          <p>Method: Lin, Chen, Chiu, Lee and Wang, ISPRS Int. J. Geo-Inf. 2022, 11, 314.</p>
        </section>
        <section>
          <h2>Limits of the model</h2>
          <p>
            {LIMITS[scenario.goal][0]} The answer is {describeProof(content.solution).toLowerCase()}{' '}
            for these inputs, but it is not a forecast of sales.
          </p>
          <p>
            {LIMITS[scenario.goal][1]} Nor do{' '}
            {scenario.travel === 'distance' && 'traffic, one-way streets, '}footfall, visibility, or
            whether a site is vacant. Places open and close, so check a site on the ground, and any
            rule with whoever enforces it. {describeMode(scenario)}
          </p>
        </section>
      </div>
    </>
  );
}
