// Censuses count people by sex, age and year, in columns, in bands of a raster, or in rows.
import { columnWords } from '../input';

/** Whom a label counts. With neither `sex` nor `ages`, it may be everybody. */
export interface Part {
  /** As it is spelt, since "M" is men in English and women in Spanish. Urban and rural are halves too. */
  sex?: string;
  /** `to` is Infinity for the oldest, and undefined where the label has only a band's first age. */
  ages?: { from: number; to?: number };
  year?: number;
  /** The label's other words, which the parts of one whole have in common. */
  stem: string;
}

const SEX =
  /\b((fe)?males?|(wo)?men|masc\w*|fem|femenin\w*|feminin\w*|hombres?|varones|mujer(es)?|homens|mulheres|hommes?|femmes?|ma?e?nnlich|ma?e?nner|weiblich|frauen|mannen|vrouwen|femmine|miehet|naiset|man|kvinnor|mezczyzni|kobiety|[mfwh]|urban[oa]?|rural)\b|(?<=pop)[mfh]\b|(?<=pob)(mas|fem)|муж\S*|жен\S*|[男女]/;
const UNDER = /\b(under|below|lt|less|u|unter|menos|menores|moins|alle|до)\b/;
const OVER = /\b(plus|over|above|ge|gt|more|older|up|mas|mais|mehr|alter$|ab|eo|ouder|p$)\b|старше/;
const AGE =
  /\b(aged?|ages|years?|yrs?|y|edad|anos|idade|ans|alter|jahren?|jaar|eta|ika)\b|лет|возраст/;
const JOINS = /\b(to|and|or|than|of|a|de|o|ou|e|et|bis|und|tot|en)\b/;
const AGE_WORDS = new RegExp(
  [UNDER, OVER, AGE, JOINS, /\d+/].map(({ source }) => source).join('|'),
  'g',
);
const YEAR = /\b(19|20)\d\d\b/;
const OLDEST = 125;

function agesIn(words: string, isAge: boolean): Part['ages'] {
  // Eurostat writes 15 to 64 as "Y_1564".
  const numbers = (words.replace(/\by (\d\d)(\d\d)$/, '$1 $2').match(/\d+/g) ?? []).map(Number);
  const [from, to] = numbers;
  if (numbers.length > 2 || numbers.some((age) => age > OLDEST)) return undefined;
  if (numbers.length === 2) return from < to ? { from, to } : undefined;
  if (from === undefined) return undefined;
  if (UNDER.test(words)) return { from: 0, to: from };
  if (OVER.test(words)) return { from, to: Infinity };
  return isAge || AGE.test(words) ? { from } : undefined;
}

function partOf(label: string, isAge: boolean): Part {
  const signs = label.replace(/[+>≥]/g, ' plus ').replace(/[<≤]/g, ' under ');
  const all = columnWords(signs).replace(/\by (2\d)(\d\d)$/, 'y $1 $2');
  const [year] = YEAR.exec(all) ?? [];
  const [sex] = SEX.exec(all) ?? [];
  const words = all.replace(YEAR, '').replace(SEX, '').trim();
  const ages = agesIn(words, isAge);
  const stem = (ages ? words.replace(AGE_WORDS, '') : words).replaceAll(' ', '');
  return { sex, ages, year: year === undefined ? undefined : Number(year), stem };
}

/** A bare number is an age where `areAges` says so, or where another label's band ends at it. */
export function partsOf(labels: string[], areAges = false): Part[] {
  const ends = labels.map((label) => partOf(label, false).ages?.to ?? NaN);
  return labels.map((label) => {
    const asAge = partOf(label, true);
    const from = asAge.ages?.from ?? NaN;
    const follows = ends.includes(from) || ends.includes(from - 1);
    return areAges || follows || asAge.sex ? asAge : partOf(label, false);
  });
}

export const isPart = ({ sex, ages }: Part): boolean => sex !== undefined || ages !== undefined;

/** Bands that run from birth to old age with no gap and no overlap, or null. */
function allAges(parts: Part[]): Part[] | null {
  const bands = parts.filter(({ ages }) => ages).sort((a, b) => a.ages!.from - b.ages!.from);
  const chains = new Map<Part, Part[] | null>();
  // From the oldest band down, so that whatever can follow a band is known by then.
  for (const band of bands.toReversed()) {
    const { from, to } = band.ages!;
    const later = bands.filter(({ ages }) => ages!.from > from);
    const next =
      to === undefined
        ? later.slice(0, 1)
        : later.filter(({ ages }) => ages!.from === to || ages!.from === to + 1);
    const rest = next.map((each) => chains.get(each)).find(Boolean);
    const isLast = to === Infinity || (later.length === 0 && (to ?? from) >= (to ? 89 : 60));
    chains.set(band, isLast ? [band] : rest ? [band, ...rest] : null);
  }
  return bands.map((band) => band.ages!.from === 0 && chains.get(band)).find(Boolean) || null;
}

function everybodyIn(parts: Part[]): Part[] | null {
  const inHalves = (byLand: boolean): Part[] | null => {
    const sexes = new Set(
      parts.flatMap(({ sex }) => (sex && /urban|rural/.test(sex) === byLand ? sex : [])),
    );
    const halves = [...sexes].map((sex) => {
      const own = parts.filter((part) => part.sex === sex);
      const whole = own.find(({ ages }) => !ages);
      return whole ? [whole] : allAges(own);
    });
    return halves.length === 2 && halves.every(Boolean) ? (halves.flat() as Part[]) : null;
  };
  return inHalves(false) ?? inHalves(true) ?? allAges(parts.filter(({ sex }) => !sex));
}

/** The indices of parts that count everybody once, in the latest year that has such a set, or null. */
export function partsOfWhole(parts: Part[]): number[] | null {
  const latestFirst = parts.filter(isPart).sort((a, b) => (b.year ?? 0) - (a.year ?? 0));
  for (const { stem, year } of latestFirst) {
    const found = everybodyIn(parts.filter((part) => part.stem === stem && part.year === year));
    if (found) return found.map((part) => parts.indexOf(part));
  }
  return null;
}

/** A year that has not come is a projection, and serves only where there is nothing else. */
export function latestOf(years: number[]): number {
  const past = years.filter((year) => year <= new Date().getFullYear());
  return past.length > 0 ? Math.max(...past) : Math.min(...years);
}

const TOTAL =
  /^(t|_t|tot|all|both|sss|persons|ambos|todos|todas|ensemble|insgesamt|gesamt|zusammen|yhteensa|totaal|ogolem|razem|celkem|всего|итого|оба|[合総]计?計?数?)( |$)|\b(total[eti]?|insgesamt|gesamt|totaal|yhteensa|ogolem)\b/;

/** Whether a label stands for all sexes, ages or kinds together. */
export const isTotal = (label: string): boolean =>
  TOTAL.test(columnWords(label)) && !isPart(partOf(label, false));
