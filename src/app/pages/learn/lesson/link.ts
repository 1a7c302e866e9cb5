// Learn's links are a stored format: docs/educators.md lists the parameters, and they never change.
import { type ExamplePlace, PAPER_PLACES } from '../../../../engine/learn/example';
import { AREAS, LENGTH_RANGE, type Lengths } from '../../../../engine/learn/goal-example';
import { ALGORITHMS, type SearchOptions } from '../../../../engine/search/types';
import { readPlaces, writePlaces } from './placeText';

const LINK_VERSION = 1;
const VIEWS = ['search', 'race', 'goals', 'customers'] as const;

export type Options = Required<Omit<SearchOptions, 'trace'>>;

const PAPER_OPTIONS: Options = { algorithm: 'aep', bounds: 'paper', order: 'depth-first' };
const PLAN_OPTIONS: Options = { algorithm: 'aep', bounds: 'tight', order: 'best-first' };

const USUAL_AREA = 5;
const USUAL_LENGTHS: Lengths = { reach: 4, half: 1.5 };

const usualOptions = (example: boolean): Options => (example ? PAPER_OPTIONS : PLAN_OPTIONS);

const wholeNumber = (text: string): number | undefined =>
  /^\d{1,9}$/.test(text) ? Number(text) : undefined;

const countOrEnd = (text: string): number | undefined =>
  text === 'end' ? Infinity : wholeNumber(text);

function lengthOnSlider(text: string): number | undefined {
  const [length, { minValue, maxValue, step }] = [Number(text), LENGTH_RANGE];
  return length >= minValue && length <= maxValue && length % step === 0 ? length : undefined;
}

/** `area` and the lengths are those of the lesson on goals. */
export interface Link extends Lengths {
  example: boolean;
  view: (typeof VIEWS)[number];
  /** The decisions made so far. One more than all of them is the answer, and so is Infinity. */
  step: number;
  /** The work done so far in the race. Infinity is its finish. */
  clock: number;
  area: number;
  options: Options;
  places: ExamplePlace[];
  /** A packed scenario, shown in place of the one that is open in Plan. */
  scenario: string | null;
}

/** What cannot be read falls back to its default, and is named in `problem`. */
export function readLink(hash: string): { link: Link; problem: string | null } {
  const [path, query] = hash.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  // The lesson on goals is on the nine vertices alone.
  const example = /\/example\/?$/.test(path) || parameters.get('view') === 'goals';
  const unread: string[] = [];
  function read<Value>(
    name: string,
    usual: Value,
    parse: (text: string) => Value | undefined,
  ): Value {
    const text = parameters.get(name);
    const value = text === null ? usual : parse(text);
    if (value === undefined) unread.push(name);
    return value ?? usual;
  }
  const oneOf = <Value>(name: string, usual: Value, values: readonly Value[]): Value =>
    read(name, usual, (text) => values.find((value) => value === text));

  const version = read('v', LINK_VERSION, wholeNumber);
  const usual = usualOptions(example);
  const link: Link = {
    example,
    view: oneOf('view', 'search', VIEWS),
    step: read('step', 0, countOrEnd),
    // The race opens finished, so that its result can be read at once.
    clock: read('clock', Infinity, countOrEnd),
    area: read('area', USUAL_AREA, (text) => AREAS.find((area) => text === `G${area}`)),
    reach: read('reach', USUAL_LENGTHS.reach, lengthOnSlider),
    half: read('half', USUAL_LENGTHS.half, lengthOnSlider),
    options: {
      algorithm: oneOf('algorithm', usual.algorithm, ALGORITHMS),
      bounds: oneOf('bounds', usual.bounds, ['paper', 'tight']),
      order: oneOf('order', usual.order, ['depth-first', 'best-first']),
    },
    places: example ? read('places', PAPER_PLACES, readPlaces) : PAPER_PLACES,
    scenario: example ? null : parameters.get('scenario'),
  };
  if (version > LINK_VERSION) {
    return {
      link,
      problem: 'This link is from a newer Bestcorner, and may not open as it was meant to.',
    };
  }
  const problem = `Part of this link could not be read, and was left out: ${unread.join(', ')}.`;
  return { link, problem: unread.length > 0 ? problem : null };
}

/** The hash of a link, without what is at its default. */
export function writeLink(link: Link): string {
  const { example, view, step, clock, area, options, places, scenario } = link;
  const usual = usualOptions(example);
  const parameters = [
    view !== 'search' && `view=${view}`,
    step > 0 && `step=${step === Infinity ? 'end' : step}`,
    view === 'race' && clock < Infinity && `clock=${clock}`,
    view === 'goals' && area !== USUAL_AREA && `area=G${area}`,
    ...(['reach', 'half'] as const).map(
      (name) => view === 'goals' && link[name] !== USUAL_LENGTHS[name] && `${name}=${link[name]}`,
    ),
    ...(['algorithm', 'bounds', 'order'] as const).map(
      (name) => options[name] !== usual[name] && `${name}=${options[name]}`,
    ),
    writePlaces(places) !== writePlaces(PAPER_PLACES) && `places=${writePlaces(places)}`,
    scenario && `scenario=${encodeURIComponent(scenario)}`,
  ].filter(Boolean);
  const query = parameters.length > 0 ? `?v=${LINK_VERSION}&${parameters.join('&')}` : '';
  return `#/learn${example ? '/example' : ''}${query}`;
}
