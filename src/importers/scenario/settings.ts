// A file may hold only known settings: ignoring a misspelt one would silently change the answer.
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { lazy } from '../../engine/lazy';
import { isStored } from '../../engine/migrations';
import {
  FIELDS_OF_VERSION_2,
  FIELDS_OF_VERSION_3,
  STORE_FIELDS_OF_VERSION_3,
} from '../../engine/scenario/migrations';
import { scenarioSchema } from '../../engine/scenario/scenario';
import { isAmbiguousNumber } from '../input';
import { ScenarioError } from './messages';

/** The part of JSON Schema that says which settings there are. */
interface Shape {
  type?: string;
  enum?: string[];
  properties?: Record<string, Shape>;
  items?: Shape | false;
}

const scenarioShape = lazy(() => z.toJSONSchema(scenarioSchema, { io: 'input' }) as Shape);
const settingsOf = (shape?: Shape): string[] => Object.keys(shape?.properties ?? {});

const NESTED_IN_VERSION_3 = [
  ...STORE_FIELDS_OF_VERSION_3.flatMap((field) => [`mine.${field}`, `negative.${field}`]),
  'city.box',
];

/** The version of the format that brought in a setting. */
function versionOf(path: string): number {
  const name = path.replace(/\[\d+\]/g, '');
  if (NESTED_IN_VERSION_3.includes(name)) return 3;
  const field = name.replace(/^rules\./, '');
  return FIELDS_OF_VERSION_3.includes(field) ? 3 : FIELDS_OF_VERSION_2.includes(field) ? 2 : 1;
}

/** The setting that was likely meant. It may belong inside `rules` when written outside, or the reverse. */
function nearestSetting(written: string, shape: Shape): string | undefined {
  const top = scenarioShape();
  const { rules } = top.properties!;
  const candidates = [
    ...settingsOf(shape),
    ...(shape === top ? settingsOf(rules).map((name) => `rules.${name}`) : []),
    ...(shape === rules ? settingsOf(top) : []),
  ];
  const edits = candidates.map((name) => distance(written, name.split('.').at(-1)!.toLowerCase()));
  const fewest = Math.min(...edits);
  const isNear = fewest < written.length && fewest <= Math.max(2, written.length / 3);
  return isNear ? candidates[edits.indexOf(fewest)] : undefined;
}

/** "1.200" is left as text, and refused, since it could be a thousand or one. */
function fromText(text: string, shape: Shape): string | number {
  if (shape.enum) return text.trim().toLowerCase();
  const isNumeric = shape.type === 'number' || shape.type === 'integer';
  return isNumeric && /^-?\d+(\.\d+)?$/.test(text) && !isAmbiguousNumber(text)
    ? Number(text)
    : text;
}

/**
 * A file's settings with their names and keywords in the usual letter case, and their numbers
 * unquoted. It refuses a setting that is unknown, or later than the version that the file states.
 */
export function readSettings(file: string, given: unknown, stated: number): unknown {
  function read(value: unknown, shape: Shape, path: string): unknown {
    const { items } = shape;
    if (typeof value === 'string') return fromText(value, shape);
    // Lists of lists are the corners of polygons, which are many and hold no settings.
    if (Array.isArray(value) && items && items.type !== 'array')
      return value.map((item, index) => read(item, items, `${path}[${index}]`));
    if (!isStored(value) || !shape.properties) return value;
    const entries = Object.entries(value).map(([written, item]) => {
      const lower = written.trim().toLowerCase();
      const name = settingsOf(shape).find((each) => each.toLowerCase() === lower);
      const at = (path && `${path}.`) + (name ?? written);
      if (!name) {
        const nearest = nearestSetting(lower, shape);
        throw new ScenarioError({ code: 'setting-unknown', file, path: at, nearest });
      }
      const needed = versionOf(at);
      if (needed > stated)
        throw new ScenarioError({ code: 'setting-too-new', file, path: at, stated, needed });
      return [name, read(item, shape.properties![name], at)];
    });
    return Object.fromEntries(entries);
  }
  return read(given, scenarioShape(), '');
}
