// Publishers spell the same column in endless ways, so a name that no list has is judged by its
// words and its values together. Each pattern tests a name as `columnWords` gives it.
import { parseNumber } from '../../input';
import { labelIn } from '../../input/labels';
import { tellsOfClosing } from '../cells/closed';
import { type Column, most } from './samples';
import { isTimeZone, parseOffset } from '../cells/times';
import type { Meaning, TableRole } from '../types';

/** How well a column fits a meaning, or 0 if it does not. */
type Sign = (column: Column) => number;

const isSize = (cell: string): boolean => parseNumber(cell) >= 0;

export function isLabel(cell: string): boolean {
  const label = labelIn(cell);
  const isCode = /^[\da-f-]{12,}$|^https?:|^[^ ]+@|^[[{]|^(true|false|yes|no)$/i.test(label);
  return /\p{L}{2}/u.test(label) && !isCode;
}

export const IDENTIFIER =
  /\b(ids?|fid|gid|uid|uuid|code|cod|codigo|key|index|idx|zip|phone|tel|version|rank|year|fips)\b|(geo|object|osm)id|post(al )?code/;
const RATIO =
  /dens|dichte|плотн|\b(pct|perc\w*|porc\w*|share|rate|ratio|avg|average|mean|median|min|max|growth|change|area|km ?2?|sq\w*|ha|moe|error|income|size|score)\b|\bper (km|sq|ha|capita|\d)/;
const PEOPLE =
  /\bpop(?!ular|up)|pop\b|poblac|\bpob|habit|\bhab\b|abitant|resident(s|es|i)?\b|einwohn|\bewz?\b|bevo?e?lk|inwon|\binw\b|asuk|vaesto|befolk|ludno|obyvat|morador|pessoas|persona?(s|en|nes)\b|people|насел|жител|人口|인구|^p 0*1 0*1 n$|^b 01003/;
const CUSTOMERS =
  /household|hogares|domicilios|haushalte|menages|dwellings|\b(customers|client[es]+|kunden|visit(or)?s|members|footfall|patients|shoppers|passengers)\b|\b(customer|client|visitor|member) (count|total)/;
const BARE_COUNT = /^((count|cnt|total|tot|sum|num|n|value|anzahl|aantal|cantidad|\d+) ?)+$/;

const PLACE = '(place|venue|poi|spot|store|shop|branch|business|outlet|location|site|merchant|fsq)';
const PLACE_ID = new RegExp(`${PLACE} ?(id|uuid)$`);
const PLACE_NAME = new RegExp(`${PLACE} ?(name|title)$`);
const NAME =
  /nam(e|es)?\b|nombre|\bnome?\b|naam|nimi|navn|namn|nazwa|nazev|bezeichnung|denomin|назван|наимен|名称|名前/;
const NAMES_ANOTHER =
  /street|road|city|town|count(r)?y|state|region|file|layer|source|user|owner|contact|customer|first|last|cat|type|class|brand|chain|icon|style/;
const CATEGORY =
  /categ|\bcat(s|name)?\b|catname|kategor|taxonom|rubro|\bgiro\b|branche|категор|业态|类别/;
const KIND = /\b(types?|kind|class|tipo|sector|genre|activity|actividad|cuisine)\b/;
const OSM_KEY = /^(shop|amenity|tourism|leisure|office|craft|healthcare)$/;
/** What exports put under "type". */
export const FORM_OF_FEATURE =
  /^((multi)?(point|linestring|polygon)|node|way|relation|feature|boundary|place|segment)$/i;

const sign =
  (fit: (words: string) => number | boolean, holds: (cell: string) => boolean): Sign =>
  ({ words, values }) =>
    fit(words) && most(values, holds) ? Number(fit(words)) : 0;

export const isCountName = (words: string): boolean =>
  !RATIO.test(words) && !IDENTIFIER.test(words);
export const countsPeople = (words: string): boolean => PEOPLE.test(words) && isCountName(words);
/** One person has many visits, but no customers. */
export const countsHeads = (words: string): boolean =>
  PEOPLE.test(words) || (CUSTOMERS.test(words) && !/\bvisits\b/.test(words));

const count = sign(
  (words) =>
    isCountName(words) &&
    (PEOPLE.test(words)
      ? 3
      : CUSTOMERS.test(words)
        ? 2
        : BARE_COUNT.test(words) && /\p{L}/u.test(words)),
  isSize,
);
const category = sign(
  (words) =>
    !IDENTIFIER.test(words) &&
    !/alternate|payment|card|customer|user|member|geom|osm/.test(words) &&
    (CATEGORY.test(words) ? 3 : OSM_KEY.test(words) ? 2 : KIND.test(words)),
  (cell) => isLabel(cell) && !FORM_OF_FEATURE.test(cell),
);
const name = sign((words) => NAME.test(words) && !NAMES_ANOTHER.test(words), isLabel);
const areaName = sign(
  (words) => NAME.test(words) && !/file|layer|source|user/.test(words),
  isLabel,
);
const rent = sign(
  (words) =>
    /\b(rents?|rental|alquiler|aluguel|renta|loyer|vuokra|huur|affitto|price|precio)\b|miete|аренд/.test(
      words,
    ) && !IDENTIFIER.test(words),
  isSize,
);
const placeId = sign(
  (words) => PLACE_ID.test(words),
  () => true,
);
const ZONE = /\b(time ?)?zone\b|\btz(id)?\b|\b(utc|gmt)\b|zeitzone|zona horaria/;
const isUtcOffset = (cell: string): boolean =>
  parseOffset(cell) % 15 === 0 && Math.abs(parseOffset(cell)) <= 840;

export const SCORERS: Record<TableRole, Partial<Record<Meaning, Sign>>> = {
  places: {
    id: (column) => (new Set(column.values).size === column.values.length ? placeId(column) : 0),
    brand: sign(
      (words) => /\b(brand|chain|cadena)\b/.test(words) && !/wiki|\bid/.test(words),
      isLabel,
    ),
    category,
    name,
    count,
    closed: ({ words, values }) => Number(tellsOfClosing(words, values)),
  },
  residents: { count },
  checkins: {
    place: placeId,
    category,
    name: sign((words) => PLACE_NAME.test(words), isLabel),
    'time-zone': sign((words) => ZONE.test(words), isTimeZone),
    'utc-offset': sign((words) => ZONE.test(words), isUtcOffset),
  },
  profiles: {},
  shortlist: { name, rent },
  areas: { name: areaName },
  zones: {
    name: areaName,
    rent,
    use: sign(
      (words) => /\b(use|uso|zoning)\b|land ?use|nutzung|zone ?(dist|type|class)/.test(words),
      (cell) => /\p{L}/u.test(cell),
    ),
  },
};

const withoutYear = (words: string): string => words.replace(/\b(19|20)?\d\d\b/, '');
const sum = ({ values }: Column): number =>
  values.reduce((total, cell) => total + (parseNumber(cell) || 0), 0);

/** Of counts that fit as well, the later year's, and else the larger: the others are parts of it. */
const fullerFirst = (a: Column, b: Column): number =>
  withoutYear(a.words) === withoutYear(b.words) ? b.words.localeCompare(a.words) : sum(b) - sum(a);

/** The columns that could have a meaning, the likeliest first. */
export function fitting(role: TableRole, meaning: Meaning, columns: Column[]): Column[] {
  const fits = new Map(columns.map((column) => [column, SCORERS[role][meaning]?.(column) ?? 0]));
  return columns
    .filter((column) => fits.get(column)! > 0)
    .sort((a, b) => fits.get(b)! - fits.get(a)! || (meaning === 'count' ? fullerFirst(a, b) : 0));
}
