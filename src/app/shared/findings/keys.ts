import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { capitalised, nounsFor } from '../../../words/nouns';
import { taggedCategories } from '../city/categories';
import type { Effects } from './effects';

/** An entry of a legend, on screen or in a picture. */
export interface PeopleKey {
  label: string;
  sign: 'dot' | 'line' | 'area';
  colours: ('positive' | 'negative' | 'mine' | 'residents' | 'gained' | 'territoryEdge')[];
}

/** For the categories, the residents and the effects, of which only what is drawn. */
export function keysOfPeople(
  city: City,
  scenario: Scenario,
  effects: Effects | undefined,
  showsResidents: boolean,
): PeopleKey[] {
  const { goal, trade = '' } = scenario;
  const hasDots = taggedCategories(city, scenario).size > 0;
  const loses = (ours: boolean): boolean =>
    effects?.outcome.losses.some((loss) => loss.ours === ours) ?? false;
  const keys: [unknown, string, PeopleKey['sign'], ...PeopleKey['colours']][] = [
    [hasDots && goal === 'score', 'Pulls or pushes by its category', 'dot', 'positive', 'negative'],
    [hasDots && goal !== 'score', `${capitalised(nounsFor(trade))} today`, 'dot', 'negative'],
    [
      showsResidents,
      city.residents ? 'Residents' : 'Residents, a rough estimate',
      'dot',
      'residents',
    ],
    [effects, 'A new store’s territory', 'area', 'territoryEdge'],
    [
      effects?.outcome.gained.people.length,
      goal === 'cover' ? 'People newly reached' : 'People won',
      'dot',
      'gained',
    ],
    [loses(false), 'Won from a rival', 'line', 'negative'],
    [loses(true), 'Moved from one of ours', 'line', 'mine'],
  ];
  return keys.flatMap(([drawn, label, sign, ...colours]) =>
    drawn ? { label, sign, colours } : [],
  );
}
