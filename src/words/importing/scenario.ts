import type { ScenarioFault, ScenarioLimit } from '../../importers/scenario/messages';
import { FAULTS } from '../faults';
import { formatCount } from '../grammar';
import { lookUp, type Phrasebook, type Formatter } from '../phrasebook';
import { quoted } from './grammar';

const LIMITED: Record<ScenarioLimit, string> = {
  premises: 'premises',
  distanceRules: 'distance rules',
  corners: 'corners of areas and zones',
};

const adviseItsCity = (name: string, { hasFlags }: Formatter): string =>
  hasFlags
    ? 'Give the city that it was made for'
    : `Open the file “${name}.city” first, which its author can save from Manage cities`;

export const SCENARIO_FAULTS: Phrasebook<ScenarioFault> = {
  'scenario-invalid': ({ file, cause }, formatter) =>
    `${file}: ${lookUp(FAULTS, cause, formatter)}`,
  'setting-unknown': ({ file, path, nearest }) =>
    `${file}: ${quoted(path)} is not a setting that this Bestcorner knows. ${nearest ? `Did you mean ${quoted(nearest)}?` : 'Correct it, or remove it.'}`,
  'setting-too-new': ({ file, path, stated, needed }) =>
    `${file}: ${quoted(path)} is a setting of version ${needed}, but the file states version ${stated}. Write "version": ${needed}, or remove the setting.`,
  'scenario-over-limit': ({ file, of, count, most }) =>
    `${file} would make a scenario with ${formatCount(count)} ${LIMITED[of]}. The limit is ${formatCount(most)}.`,
  'scenario-elsewhere': ({ file, madeFor, city }, formatter) =>
    madeFor === undefined
      ? `${file} was made for another town: none of its positions is in ${quoted(city)}.`
      : `${file} was made for ${quoted(madeFor)}, which lies elsewhere than ${quoted(city)}. ${adviseItsCity(madeFor, formatter)}.`,
  'scenario-town-unclear': ({ file, madeFor, city }, formatter) =>
    `${file} was made for ${quoted(madeFor)}, and nothing in it shows that this map, ${quoted(city)}, is of the same town. ${adviseItsCity(madeFor, formatter)}. If the town is the same, remove "city" from the scenario file.`,
};
