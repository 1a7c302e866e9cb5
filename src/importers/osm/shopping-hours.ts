// Which shopping hours a time covers: https://wiki.openstreetmap.org/wiki/Key:opening_hours/specification

/** Shopping hours are Monday to Saturday from 10:00 to 18:00. These are the middles of their half hours. */
export const SHOPPING_HOURS = Array.from({ length: 6 * 16 }, (_, at) => ({
  day: Math.floor(at / 16),
  hour: 10.25 + (at % 16) / 2,
}));

const DAYS = ['mo', 'tu|di', 'we|mi', 'th|do', 'fr', 'sa', 'su|so'].map(
  (short) => new RegExp(`^(${short})([a-z]{1,2}|[a-z]*day)?$`),
);
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const SEASONS: Record<string, number> = { summer: 6, winter: 3 };
const SUN: Record<string, number> = { dawn: 6, sunrise: 6, sunset: 19, dusk: 19 };

const DATE = String.raw`(?:${MONTHS.join('|')})[a-z]*(?: ?\d\d?(?![\d:.]))?`;
const CLOCK = String.raw`(?:\d\d?(?:[:.]\d\d)? ?(?:[ap]m)?|dawn|sunrise|sunset|dusk)`;
const TOKEN = new RegExp(
  String.raw`24/7|24 ?h|${DATE}(?:-(?:${DATE}|\d\d?))?|${CLOCK}-${CLOCK}|[a-z]+(?:-[a-z]+)?|[^\s,:()]`,
  'g',
);

interface Rule {
  /** After a semicolon, a rule replaces what was said of its days. After a comma, it adds to it. */
  replaces: boolean;
  months?: number;
  days?: number[];
  spans?: [from: number, to: number][];
}

function hourOf(text: string): number {
  const [, hours, minutes = 0, half] = /^(\d+)(?:[:.](\d+))? ?([ap]m)?$/.exec(text) ?? [];
  if (!hours) return Object.hasOwn(SUN, text) ? SUN[text] : NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return hour + Number(minutes) / 60;
}

/** From the first to the last, round the end of a week or a year. Undefined if either is unknown. */
function cycle(ends: number[], size: number): number[] | undefined {
  const [first, last = first] = ends;
  if (first < 0 || last < 0) return undefined;
  return Array.from({ length: ((last - first + size) % size) + 1 }, (_, at) => (first + at) % size);
}

function readToken(token: string): Omit<Rule, 'replaces'> | undefined {
  const ends = token.split('-');
  if (/^24(\/7| ?h)$/.test(token)) return { spans: [[0, 24]] };
  if (token === 'off' || token === 'closed') return { spans: [] };
  // Public and school holidays are not ordinary days.
  if (token === 'ph' || token === 'sh') return { days: [] };
  if (Object.hasOwn(SEASONS, token)) return { months: SEASONS[token] };
  const [from, to] = ends.map(hourOf);
  if (from >= 0 && to >= 0) return { spans: [[from, to > from ? to : to + 24]] };
  const named = ends.filter((end) => /^[a-z]/.test(end));
  if (named.length === 0) return undefined;
  const monthOf = (end: string): number => MONTHS.indexOf(end.slice(0, 3));
  const dayOf = (end: string): number => DAYS.findIndex((day) => day.test(end));
  const [months, days] = [cycle(named.map(monthOf), 12), cycle(named.map(dayOf), 7)];
  // A single date, such as "Dec 24", is no month.
  if (months) return { months: months.length === 1 && /\d/.test(token) ? 0 : months.length };
  return days && { days };
}

function readRules(text: string): Rule[] | undefined {
  const rules: Rule[] = [{ replaces: true }];
  const plain = text.toLowerCase().replace(/\s*[-–—]\s*/g, '-');
  for (const token of plain.match(TOKEN) ?? []) {
    const read = token === ';' ? {} : readToken(token);
    if (!read) return undefined;
    if (token === ';' || (rules.at(-1)!.spans && !read.spans))
      rules.push({ replaces: token === ';' });
    const rule = rules.at(-1)!;
    if (read.months !== undefined) rule.months = (rule.months ?? 0) + read.months;
    if (read.days) rule.days = [...(rule.days ?? []), ...read.days];
    if (read.spans) rule.spans = [...(rule.spans ?? []), ...read.spans];
  }
  return rules.filter(({ months, days, spans }) => (months ?? days ?? spans) !== undefined);
}

/**
 * For each of SHOPPING_HOURS, whether it is within the time. A rule for a season counts only if that
 * lasts `leastMonths`. Undefined where the text is not a time that comes round each week or year.
 */
export function hoursWithin(text: string, leastMonths: number): boolean[] | undefined {
  const rules = readRules(text);
  if (!rules?.length) return undefined;
  const lasting = rules.filter(({ months = 12 }) => months >= leastMonths);
  return SHOPPING_HOURS.map(({ day, hour }) =>
    lasting.reduce((before, { replaces, days, spans = [[0, 24]] }) => {
      const isOn = (weekday: number): boolean => days?.includes(weekday) ?? true;
      const covers = (time: number): boolean => spans.some(([a, b]) => time >= a && time < b);
      const now = (isOn(day) && covers(hour)) || (isOn((day + 6) % 7) && covers(hour + 24));
      // Mappers often list the spans of one day with semicolons, and name no day.
      const isReplaced = spans.length === 0 || (replaces && days !== undefined);
      return now || (before && !(isReplaced && isOn(day)));
    }, false),
  );
}
