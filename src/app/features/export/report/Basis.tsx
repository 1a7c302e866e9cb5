import type { ReactNode } from 'react';
import { trustIn } from '../../../../engine/customers/trust';
import { listNames } from '../../../../words/grammar';
import { describeSource, NO_FORECAST } from '../../../../words/trades';
import { describeTrust } from '../../../../words/trust';
import { findPlace, placeName } from '../../../shared/city/places';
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

function settingsOf(content: Content): string[] {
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
      : `Reach: places over ${setting(scenario.reach)} away stop counting`,
  ].flatMap((line) => line || []);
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
  const rules = describeRules(scenario.rules, wordsFor(content).setting).map(({ text }) => text);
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
            Roads and places of {name}: {credits.join('; ') || 'the author’s own files'}
            {dataDate && `, as of ${dataDate}`}.
          </p>
          <p>{describeTrust(trustIn(city.customers))}</p>
          <p>Method: Lin, Chen, Chiu, Lee and Wang, ISPRS Int. J. Geo-Inf. 2022, 11, 314.</p>
        </section>
        <section>
          <h2>Limits of the model</h2>
          <p>
            Sites are ranked by road distance to the tagged places, weighted by influence. The best
            is exact for these inputs, but it is not a forecast of sales.
          </p>
          <p>
            Untagged places play no part. Nor do traffic, one-way streets, footfall, visibility, or
            whether a site is vacant. Places open and close, so check a site on the ground, and any
            rule with whoever enforces it.
          </p>
        </section>
      </div>
    </>
  );
}
