import type { Fault, FieldProblem, StoredFormat } from '../engine/messages';
import { GOAL_WORDS } from './goals';
import { plural } from './grammar';
import type { Phrasebook } from './phrasebook';
import { describeLeftOut, describeTooFew } from './sales';
import { describeObstacle } from './travel';

const UPDATE = 'from a newer Bestcorner. Update Bestcorner to open it.';

const NEWER: Record<StoredFormat, (version: number) => string> = {
  scenario: (version) => `This scenario has version ${version}, ${UPDATE}`,
  city: (version) => `This city file has format version ${version}, ${UPDATE}`,
  link: () =>
    'This link was made by a newer Bestcorner. Reload the page or update Bestcorner to open it.',
};

const DAMAGE = {
  checksum: 'its checksum does not match',
  header: 'its header is not valid',
  contents: 'its contents cannot be unpacked',
};
const PARTS = {
  roads: 'roads',
  tree: 'tree nodes',
  places: 'places',
  residents: 'residents',
  addresses: 'house numbers',
  background: 'background shapes',
};
const EXPECTED = {
  'place-id': 'expected a place id in quotes',
  'not-negative': 'must not be negative',
};

const NEEDS = {
  demand: ['people to serve. Count the residents, or tag places as positive', 'residents'],
  reach: ['a reach: how far people go to such a store', 'reach'],
  half: ['how far it is until a store’s pull halves', 'half'],
};

const damaged = (cause: string): string =>
  `This city file is damaged: ${cause}. Download it or build it again.`;

const describeProblem = (problem: FieldProblem): string =>
  'expected' in problem ? EXPECTED[problem.expected] : problem.detail;

export const FAULTS: Phrasebook<Fault> = {
  'newer-version': ({ format, version }) => NEWER[format](version),
  'not-a-city': () => 'This is not a Bestcorner city file.',
  'city-too-large': () => 'This city is over 1 GB. Cut the roads to a smaller area.',
  'city-cut-short': ({ bytes }) =>
    damaged(`it is cut short${bytes ? `, at ${bytes.found} of ${bytes.expected} bytes` : ''}`),
  'city-damaged': ({ part }) => damaged(DAMAGE[part]),
  'city-field-invalid': ({ path }) => damaged(`${path || 'its layout'} is not valid`),
  'city-inconsistent': ({ part }) => damaged(`its ${PARTS[part]} do not fit together`),
  'no-roads': () => 'There are no roads to build a city from.',
  'road-unusable': ({ id, number }) =>
    `Road ${id ?? `number ${number}`} has a length or a coordinate that cannot be used.`,
  'roads-tangled': () =>
    'These roads are too tangled to index. Check that the node coordinates belong to these edges.',
  'count-out-of-range': ({ of, value, most }) =>
    `The number of ${of} must be a whole number from 1 to ${most}, not ${value}.`,
  'scenario-field-invalid': ({ path, problem }) =>
    `The scenario's ${path || 'top level'}: ${describeProblem(problem)}`,
  'tagged-both-ways': ({ id }) => `The place "${id}" is both positive and negative.`,
  'tagged-twice': ({ id }) =>
    `The place "${id}" is listed twice with different influences, sizes or sales.`,
  'category-twice': ({ category }) =>
    `The category "${category}" is listed twice with different influences.`,
  'residents-column-unknown': ({ field, column, columns }) =>
    `The scenario's ${field === 'jobs' ? 'jobs are' : 'segment has'} the column "${column}", which the city's residents lack. ${columns.length > 0 ? `They have these: ${columns.join(', ')}.` : 'They have no columns: add a file of residents that has it.'}`,
  'segment-empty': () =>
    'The segment adds up to nothing anywhere in the town. Check its columns and their weights.',
  'top-with-stores': ({ stores, top }) =>
    `A scenario places several stores together, or finds runners-up for one. This one asks for ${stores} stores and the top ${top} sites.`,
  'nothing-to-choose': () =>
    'The scenario opens no store and closes none. Ask for at least one of either.',
  'too-many-in-reach': () =>
    'Too many stores are within reach of too many people to work out each store’s customers. Set a shorter reach.',
  'too-few-to-close': ({ wanted, closable, ours }) =>
    ours === 0
      ? 'There is nothing to close, since no store is tagged as ours.'
      : `The scenario closes ${plural(wanted, 'store')}, but only ${closable} of our ${ours} may close.${closable < ours ? ' A store stays if it is marked to keep, is outside the town, or is only named like ours.' : ''}`,
  'too-few-to-fit': ({ stores, leftOut }) =>
    [describeTooFew(stores), ...describeLeftOut(leftOut)].join(' '),
  'goal-needs': ({ goal, what }, formatter) =>
    formatter.hasFlags
      ? `The goal "${goal}" needs ${NEEDS[what][0]}. Set "${NEEDS[what][1]}" in the scenario.`
      : `“${GOAL_WORDS[goal].name}” needs ${NEEDS[what][0]}.`,
  'travel-unsupported': describeObstacle,
  'unknown-place': ({ id, city }) => `The place "${id}" is not in the city ${city}.`,
  'own-place-off-street': ({ name }) => `There is no street that "${name}" could join.`,
  'too-many-tagged': () => 'Too many places are tagged to search at once. Untag some.',
  'no-street-there': () => 'There is no street there on which a store could stand.',
  'no-road-there': () => 'No road leads from there to the places and people that count.',
  'far-from-streets': () => 'It is far from every street of this city.',
};
