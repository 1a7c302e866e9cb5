// Publishers spell the same column in endless ways, so a name that no list has is scored by its
// words and its values together. Each pattern tests a name as `columnWords` gives it.
import { parseNumber } from '../../input';
import { labelIn } from '../../input/labels';
import { tellsOfClosing } from '../cells/closed';
import { fullerFirst, scoreCountName } from './counts';
import { IDENTIFIER } from './identifier';
import { type CellTest, type Column, mostly } from './samples';
import { isTimeZone, parseOffset } from '../cells/times';
import type { Meaning, TableRole } from '../types';

/** How well a column fits a meaning, or 0 if it does not. */
type Scorer = (column: Column) => number;

const isAmount = (cell: string): boolean => parseNumber(cell) >= 0;

function isLabel(cell: string): boolean {
  const label = labelIn(cell);
  const isCode = /^[\da-f-]{12,}$|^https?:|^[^ ]+@|^[[{]|^(true|false|yes|no)$/i.test(label);
  return /\p{L}{2}/u.test(label) && !isCode;
}

const PLACE = '(place|venue|poi|spot|store|shop|branch|business|outlet|location|site|merchant|fsq)';
const PLACE_ID = new RegExp(`${PLACE} ?(id|uuid)$`);
const PLACE_NAME = new RegExp(`${PLACE} ?(name|title)$`);
const NAME =
  /nam(e|es)?\b|nombre|\bnome?\b|naam|nimi|navn|namn|nazwa|nazev|bezeichnung|denomin|назван|наимен|名称|名前/;
const NAMES_ANOTHER =
  /street|road|city|town|count(r)?y|state|region|file|layer|source|user|owner|contact|customer|first|last|cat|type|class|brand|chain|icon|style/;
const CATEGORY =
  /categ|\bcat(s|name)?\b|catname|kategor|taxonom|rubro|^nombre act$|\bgiro\b|branche|категор|业态|类别/;
const KIND = /\b(types?|kind|class|tipo|sector|genre|activity|actividad|cuisine)\b/;
const NAMES_SOURCE = /file|layer|source|user/;
const BRAND = /\b(brand|chain|cadena)\b/;
const RENT =
  /\b(rents?|rental|alquiler|aluguel|renta|loyer|vuokra|huur|affitto|price|precio)\b|miete|аренд/;
const LAND_USE = /\b(use|uso|zoning)\b|land ?use|nutzung|zone ?(dist|type|class)/;
const ZONE = /\b(time ?)?zone\b|\btz(id)?\b|\b(utc|gmt)\b|zeitzone|zona horaria/;
const OSM_KEY = /^(shop|amenity|tourism|leisure|office|craft|healthcare)$/;

/** Whether a cell is what exports put under "type", which is no category. */
export const isFeatureType = (cell: string): boolean =>
  /^((multi)?(point|linestring|polygon)|node|way|relation|feature|boundary|place|segment)$/i.test(
    cell,
  );
export const isCategory = (cell: string): boolean => isLabel(cell) && !isFeatureType(cell);

/** Scores a column by its name, provided that most of its values pass a test. */
const scorer =
  (scoreName: (words: string) => number | boolean, test: CellTest): Scorer =>
  (column) =>
    scoreName(column.words) && mostly(column, test) ? Number(scoreName(column.words)) : 0;

const count = scorer(scoreCountName, isAmount);
const category = scorer(
  (words) =>
    !IDENTIFIER.test(words) &&
    !/alternate|payment|card|customer|user|member|geom|osm/.test(words) &&
    (CATEGORY.test(words) ? 3 : OSM_KEY.test(words) ? 2 : KIND.test(words)),
  isCategory,
);
const name = scorer((words) => NAME.test(words) && !NAMES_ANOTHER.test(words), isLabel);
const areaName = scorer((words) => NAME.test(words) && !NAMES_SOURCE.test(words), isLabel);
const brand = scorer((words) => BRAND.test(words) && !/wiki|\bid/.test(words), isLabel);
const rent = scorer((words) => RENT.test(words) && !IDENTIFIER.test(words), isAmount);
const use = scorer(
  (words) => LAND_USE.test(words),
  (cell) => /\p{L}/u.test(cell),
);
const placeId: Scorer = ({ words, values }) => Number(PLACE_ID.test(words) && values.length > 0);
const isUtcOffset = (cell: string): boolean =>
  parseOffset(cell) % 15 === 0 && Math.abs(parseOffset(cell)) <= 840;

export const SCORERS: Record<TableRole, Partial<Record<Meaning, Scorer>>> = {
  places: {
    id: (column) => (new Set(column.values).size === column.values.length ? placeId(column) : 0),
    brand,
    category,
    name,
    count,
    closed: ({ words, values }) => Number(tellsOfClosing(words, values)),
  },
  residents: { count },
  checkins: {
    place: placeId,
    category,
    name: scorer((words) => PLACE_NAME.test(words), isLabel),
    'time-zone': scorer((words) => ZONE.test(words), isTimeZone),
    'utc-offset': scorer((words) => ZONE.test(words), isUtcOffset),
  },
  profiles: {},
  shortlist: { name, rent },
  areas: { name: areaName },
  zones: { name: areaName, rent, use },
};

/** The columns that could have a meaning, the likeliest first. */
export function candidatesFor(role: TableRole, meaning: Meaning, columns: Column[]): Column[] {
  const scores = new Map(columns.map((column) => [column, SCORERS[role][meaning]?.(column) ?? 0]));
  return columns
    .filter((column) => scores.get(column)! > 0)
    .sort(
      (a, b) => scores.get(b)! - scores.get(a)! || (meaning === 'count' ? fullerFirst(a, b) : 0),
    );
}
