import type { Scenario } from '../../../engine/scenario/scenario';

const MOST_LETTERS = 60;

export const scenarioName = ({ name }: Scenario): string => name || 'Scenario';

/** Such as "a-wine-bar-sites.csv". It keeps letters of any script, and nothing that a disk refuses. */
export function fileName({ name = '' }: Pick<Scenario, 'name'>, ending: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['scenario'];
  return Array.from(words.join('-')).slice(0, MOST_LETTERS).join('') + ending;
}
