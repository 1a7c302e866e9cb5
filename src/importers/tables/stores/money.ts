// Sums of money as people write them, in a cell and in a heading.
import type { Period } from '../../../engine/scenario/scenario';
import { withoutFootnote } from '../cells/counts';

const CODES = Intl.supportedValuesOf('currency').join('|');
const WORDS = 'euros?|dollars?|pounds|pesos|kr|zł|kč|ft|lei|fr|rs|rp|rm|r|s/|руб|р|тг|грн|円|元|원';
const CURRENCY = new RegExp(
  String.raw`(?<!\p{L})(?:${CODES}|${WORDS})(?!\p{L})\.?|(?:(?<![\p{L}\d])[a-z]{1,3})?\p{Sc}(?:[us](?!\p{L}))?`,
  'giu',
);
const SCALE = /(?<=\d)\s*(k|m|mm|mn|mio|million|bn)\.?(?=\s*\)?$)/i;
const FACTORS: Record<string, number> = { k: 1e3, bn: 1e9 };

export interface Money {
  /** The number alone, for `parseNumber`. */
  figure: string;
  currency: string;
  factor: number;
}

/** "(US$ 1.2m)" is "(1.2)", a million times, in "US$". */
export function splitMoney(cell: string): Money {
  const text = cell.slice(0, 100);
  const currency = (text.match(CURRENCY)?.[0] ?? '').toUpperCase().replace('.', '');
  const rest = withoutFootnote(text.replace(CURRENCY, '').trim()).replace(/[.,][-–]$/, '');
  const scale = SCALE.exec(rest)?.[1].toLowerCase();
  // Accounts set a sign or a bracket apart from its number, and write "$ -" for nothing.
  const figure = rest.replace(SCALE, '').replace(/(?<!\d)\s+|\s+(?!\d)/g, '');
  return {
    figure: /^[-–]$/.test(figure) ? '' : figure,
    currency,
    factor: scale ? (FACTORS[scale] ?? 1e6) : 1,
  };
}

const SIGNS: Record<string, string> = { EUR: '€', GBP: '£', INR: '₹', JPY: '¥', RUB: '₽' };

/** The currencies that surely differ. A bare "$" may be any dollar or peso, and "kr" any crown. */
export function distinctCurrencies(written: string[]): string[] {
  const all = [...new Set(written.map((each) => SIGNS[each] ?? each))];
  const signs = all.filter((each) => /^\p{Sc}$/u.test(each));
  const codes = all.filter((each) => /^[A-Z]{3}$/.test(each));
  const sure = [...signs.filter((sign) => sign !== '$' || codes.length === 0), ...codes];
  return signs.length > 1 ? [...signs, ...codes] : sure;
}

/** These test a heading as `columnWords` gives it. */
const PERIOD_WORDS: [Period, RegExp][] = [
  ['year', /\b(annual|yearly|year|anual(es)?|annuel)\b|jahres|\b(\d\d|twelve) months/],
  ['month', /\b(monthly|month|mo|pcm|mensual(es)?|mensuel|mensa[li]s?|mes|mois)\b|monat/],
  ['week', /\b(weekly|week|wk|semanal(es)?|semana|semaine|hebdo\w*)\b|woche/],
  ['day', /\b(daily|day|diari[ao]s?|dia|jour)\b|tages/],
];

export const periodIn = (words: string): Period | undefined =>
  PERIOD_WORDS.find(([, pattern]) => pattern.test(words))?.[0];

/** What a heading such as "Sales (£000)" says to multiply its column by. */
export function factorIn(heading: string): number {
  if (/millions?\b|\bmio\b|millones|\p{Sc}\s?mn?\b|\bm\p{Sc}/iu.test(heading)) return 1e6;
  const inThousands =
    /thousands?\b|(?<![2-9]|\d\d)000s?\b|\bmiles\b|\b[kt]eur\b|\p{Sc}\s?k\b|\bk\p{Sc}/iu;
  return inThousands.test(heading) ? 1e3 : 1;
}
