import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { countCategories, Vocabulary, type Words } from '../engine/categories/vocabulary';
import type { City } from '../engine/city/types';
import { InputError } from '../engine/errors';
import { type GoalName, GOAL_NAMES } from '../engine/goals';
import { Planner } from '../engine/plan/planner';
import { newScenario, withAdvice } from '../engine/trades/advice';
import { suggestGoal, withGoal } from '../engine/trades/goals';
import { Learner } from '../engine/trades/learner';
import { suggestTravel, withTravel } from '../engine/trades/travel';
import { type Travel, TRAVELS } from '../engine/modes';
import { obstacleTo } from '../engine/travel/support';
import { GOAL_WORDS } from '../words/goals';
import { nameForTrade } from '../words/nouns';
import { Refusal } from '../words/say';
import { describeSkill, describeSource, NO_FORECAST } from '../words/trades';
import { explainTravel } from '../words/travel';
import { wordsFolder } from './folders';
import { openCity } from './open-city';
import { printJson, tell } from './output';

const MOST_OFFERED = 5;

/** English comes first, so that it decides a word that two languages share. */
function readLanguages(): Words[] {
  const folder = wordsFolder();
  if (!existsSync(folder))
    throw new Refusal('The names of categories have not been built: run "npm run build".');
  const files = readdirSync(folder).filter((file) => /^(?!index).*\.json$/.test(file));
  return [...new Set(['en.json', ...files])].map((file) =>
    JSON.parse(readFileSync(join(folder, file), 'utf8')),
  );
}

function findTrade({ places }: City, name: string): string {
  const languages = readLanguages();
  const counts = countCategories(places);
  const vocabulary = new Vocabulary(counts, languages);
  const match = vocabulary.named(name);
  if (match) return match.category;
  const close = vocabulary.find(name);
  // Among all languages, some word is near any other.
  const offered = close.length > 0 ? close : new Vocabulary(counts, [languages[0]]).nearest(name);
  const names = offered.slice(0, MOST_OFFERED).map(({ category }) => category);
  throw new Refusal(
    `No trade is called "${name}". The nearest ${names.length > 1 ? 'names are' : 'name is'} ${names.join(', ')}.`,
  );
}

async function suggest(
  cityName: string,
  { trade: name, goal, travel }: { trade: string; goal: GoalName; travel: Travel },
): Promise<void> {
  const city = await openCity(cityName);
  const obstacle = obstacleTo(city, travel);
  if (obstacle) throw new InputError(obstacle);
  const advice = new Learner(new Planner(city)).learn(findTrade(city, name));
  const { trade, learned, categories } = advice;
  const account = [describeSource(trade, learned), describeSkill(learned), NO_FORECAST];
  tell(learned.leansOn ? 'Warning' : 'Note', account.filter(Boolean).join(' '));
  if (categories.length === 0)
    tell('Warning', `${city.meta.name} has no places with a category, so nothing is tagged.`);
  const suited = suggestGoal(advice)!;
  if (suited !== goal) tell('Note', `${GOAL_WORDS[suited].suits(trade)} Try --goal ${suited}.`);
  const usual = suggestTravel(trade);
  if (usual !== travel && !obstacleTo(city, usual))
    tell('Note', `${explainTravel(usual, trade)} Try --travel ${usual}.`);
  const scenario = withGoal(withAdvice(newScenario(city), advice, city), goal, city);
  printJson({
    ...withTravel(scenario, travel, city),
    name: nameForTrade(trade),
    credits: city.meta.credits,
  });
}

export function addSuggestCommand(program: Command): void {
  program
    .command('suggest')
    .description("print a scenario for a trade, learned from the city's own stores")
    .argument('<city>', 'a .city file, or a bundled city such as montevideo')
    .requiredOption('--trade <name>', 'a category such as pharmacy, in any language')
    .addOption(
      new Option('--goal <name>', 'what to search for').choices(GOAL_NAMES).default('score'),
    )
    .addOption(
      new Option('--travel <name>', 'how people come').choices(TRAVELS).default('distance'),
    )
    .action(suggest);
}
