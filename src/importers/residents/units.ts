// What a file's numbers count, as its own labels say.
import { columnWords } from '../input';
import type { CountUnit } from '../tables/types';

/** The people that a value of 1 stands for, in the whole of an area or in each square kilometre of it. */
export interface Measure {
  people: number;
  isDensity: boolean;
}

const ACRES_IN_KM2 = 247.105_381;
const KM2_IN_SQUARE_MILE = 2.589_988_11;

export const MEASURES: Record<CountUnit, Measure> = {
  people: { people: 1, isDensity: false },
  hundreds: { people: 100, isDensity: false },
  thousands: { people: 1000, isDensity: false },
  'ten-thousands': { people: 10_000, isDensity: false },
  millions: { people: 1e6, isDensity: false },
  'per-km2': { people: 1, isDensity: true },
  'per-hectare': { people: 100, isDensity: true },
  'per-square-mile': { people: 1 / KM2_IN_SQUARE_MILE, isDensity: true },
  'per-acre': { people: ACRES_IN_KM2, isDensity: true },
};

const DENSITY =
  /\b(pop)?dens|\bpop ?de?ns?\b|dichte|dichtheid|tiheys|tathet|gestosc|hustot|плотн|密度/;
const PER = '(per|por|par|pro|je|na|на|slash|hab|habs|inh|ew|pop|population|persons|people)';
const per = (area: string): RegExp => new RegExp(`\\b${PER} ?(${area})(?!\\p{L})`, 'u');
const AREAS: [CountUnit, string][] = [
  [
    'per-km2',
    '(sq|square) ?(km|kilomet\\w*)|(km|км) ?2|km ?sq|qkm|кв км|kilomet\\w* (cuadrado|carre|quadrado)|quadratkilometer',
  ],
  ['per-hectare', 'ha|га|he[ck]tar\\w*'],
  ['per-square-mile', '(sq|square) ?(mi|miles?)|(mi|mile) ?2'],
  ['per-acre', 'acres?'],
];
const MULTIPLES: [CountUnit, RegExp][] = [
  ['ten-thousands', /万|萬|\b(ten thousands?|(in|x|bracket) 10 ?000)\b/],
  ['millions', /\b(million\w*|millones|milhoes|mio|mln|млн)\b/],
  [
    'thousands',
    /\b(thousands?|ths|thous|(?<!sq |square )miles|mil|milhares|milliers?|tausend|tsd|migliaia|duizend\w*|tys|tuhatta|tusen\w*|(in|en|em|x|unit) 1 ?000|bracket 1 ?000(?! m)|(?<!\d )1? ?000 s|(?<!\d )000(?! m)|(pop|population) k$)\b|тыс|千/,
  ],
  ['hundreds', /\b(hundreds|(in|x) 100(?! ?\d| m))\b/],
];

/**
 * The unit that a label names, if any. A density whose area is not named is "unclear".
 * Signs are spelt out first, since a column's words drop them.
 */
export function unitIn(label: string): CountUnit | 'unclear' | undefined {
  const spelt = label
    .replaceAll('/', ' slash ')
    .replace(/[([]/g, ' bracket ')
    .replace(/[×*]/g, ' x ');
  const words = columnWords(spelt.normalize('NFKC'));
  if (/\b(per|slash) (pixel|cell|grid)|\bppp\b/.test(words)) return 'people';
  const isDensity = DENSITY.test(words);
  const named = AREAS.find(
    ([, area]) => per(area).test(words) || (isDensity && new RegExp(`\\b(${area})\\b`).test(words)),
  );
  const multiple = MULTIPLES.find(([, pattern]) => pattern.test(words))?.[0];
  if (named) return multiple ? 'unclear' : named[0];
  return isDensity || per('m 2|sq ?m|square met\\w*|km').test(words) ? 'unclear' : multiple;
}

type StatedUnit = ReturnType<typeof unitIn>;

export const isDensityUnit = (unit: StatedUnit): boolean =>
  unit === 'unclear' || (unit !== undefined && MEASURES[unit].isDensity);

/** Of what several labels say, the first that is clear. One label may name the area that another lacks. */
export const clearestOf = (stated: StatedUnit[]): StatedUnit =>
  stated.find((unit) => unit && unit !== 'unclear') ?? stated.find(Boolean);

/** WorldPop's files say `ppp` for people per pixel, `pph` per hectare, and `pd` for a density per km². */
export function unitInFileName(path: string): StatedUnit {
  const name = path.split(/[\\/]/).at(-1)!;
  if (/[_-]pph[_-]/i.test(name)) return 'per-hectare';
  if (/^[a-z]{3}_pd_\d{4}|gpw.*density/i.test(name)) return 'per-km2';
  const unit = unitIn(name);
  return isDensityUnit(unit) ? unit : undefined;
}

/** A title names places and other columns too, so only its brackets and its last words can give a unit. */
export function unitInTitle(title: string): CountUnit | undefined {
  const brackets = title.match(/[([][^)\]]{1,30}[)\]]/g) ?? [];
  const ending =
    /(\b(in|en|em|w)|[,:]) ([\p{L}'’]+|1[ .,]?000s?)( (of |de )?(people|person\w*|\w*habitant\w*))?\.?$/iu.exec(
      title,
    );
  return [...brackets, ending?.[0] ?? '']
    .filter((text) => !/\b(per|por|par|pro|je)\b/i.test(text))
    .map(unitIn)
    .find((unit): unit is CountUnit => unit !== undefined && !isDensityUnit(unit));
}
