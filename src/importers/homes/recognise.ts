// Tells a list of people's homes from a list of places, trying the surest evidence first.
import { wordsOf } from '../../engine/text/fold';
import { fileStem, isAmbiguousNumber, parseNumber } from '../input';
import { labelIn } from '../input/labels';
import { countsHeads } from '../tables/columns/counts';
import { isEmail } from '../tables/profiles/personal';
import type { TableReader } from '../tables/table-reader';
import { type CellTest, shareOf } from '../tables/columns/samples';
import { POOL_SIZE, type ListKind } from './list-kind';
import { GIVEN_NAMES, mentions, PERSON_WORDS, PLACE_WORDS } from './vocabulary';

const WHO =
  '(customer|cust|cliente?|kunden?|member|socio|patient|paciente|subscriber|loyalty|клиент)';
/** These test a `columnKey`. "Customers" is a count, and "Owner's surname" belongs to a shop. */
const PERSON_HEADING = new RegExp(
  [
    `^(id|no|nombre|nom)?(de|del|du)?${WHO}(id|no|nr|num(ber|mer)?|card|(first|last|full)?name|address|email|phone|since)?$`,
    '^((first|last|given|family|fore|sur|vor|nach)name|apellidos?|prenom|cognome|sobrenome|фамилия|фио)$',
    '^(dob|(dateof)?birth(day|date)?|age|edad|home(address|lat(itude)?|phone)|(shipping|delivery|billing)(name|address1?))$',
  ].join('|'),
);
const PLACE_HEADING = /^(openinghours|hours|website|cuisine|amenity|shop|osmid|fclass)$/;
const AREA_HEADING = /\b(area|district|neighbou?rhood|barrio|zone|tract|ward|post ?(al )?code|zip)/;
const PHONE_HEADING =
  /^((tele|mobile|cell)?phone|mobile|tel|telefono?|movil|celular|телефон)(number|no)?$/;
const PRIVATE_EMAIL =
  /@(gmail|googlemail|hotmail|outlook|live|yahoo|icloud|aol|gmx|proton(mail)?|yandex|mail|qq)\./i;
const NAME_HEADING = /^((full)?name|nombre(completo)?|nome?|имя)$/;
const PLAIN_COUNT = /^(count|influence|weight)$/;

const namesPlace = (text: string): boolean => mentions(text, PLACE_WORDS);
const namesPerson = (text: string): boolean =>
  !namesPlace(text) && wordsOf(text).some((word) => GIVEN_NAMES.has(word));
const couldNamePerson = (text: string): boolean =>
  /^\p{L}[\p{L}\p{M}.'’-]*,?( [\p{L}\p{M}.'’-]+){1,3}$/u.test(text);

const isOfPeople = (text: string): boolean => mentions(text, PERSON_WORDS) && !namesPlace(text);

/** Whether the count has such a heading, and values that are mostly too large for one home. */
function countsMany({ guess, table }: TableReader, isHeading: (words: string) => boolean): boolean {
  const count = guess.column('count');
  const isMany = (cell: string): boolean =>
    isAmbiguousNumber(cell) || parseNumber(cell, table.decimalMark ?? '.') >= POOL_SIZE;
  return count !== undefined && isHeading(count.words) && shareOf(count.values, isMany) >= 0.5;
}

/** Whether the rows are districts or the like, each with a count. */
function listsAreas(reader: TableReader, names: string[]): boolean {
  const { guess, table } = reader;
  if (!guess.has('count')) return false;
  if (table.features?.shape === 'polygons' || countsMany(reader, countsHeads)) return true;
  const named = AREA_HEADING.test(guess.column('name')?.words ?? '') && !guess.has('address');
  return named && new Set(names).size === names.length;
}

/** Whether a column, other than those that `unless` matches, tells of a person. */
export const hasPersonHeading = ({ guess }: TableReader, unless?: RegExp): boolean =>
  guess.columns.some(
    ({ key, values }) => values.length > 0 && PERSON_HEADING.test(key) && !unless?.test(key),
  );

/** `category` is the one that the user gave to all the rows. */
export function guessListKind(reader: TableReader, category?: string): ListKind {
  const { guess, table } = reader;
  const hasHeading = (pattern: RegExp): boolean =>
    guess.columns.some(({ key, values }) => values.length > 0 && pattern.test(key));
  const hasValues = (test: CellTest): boolean =>
    guess.columns.some(({ values }) => shareOf(values, test) > 0.5);
  const named = guess.columns.find(({ key }) => NAME_HEADING.test(key)) ?? guess.column('name');
  const names = named?.values.map(labelIn) ?? [];
  const categories = guess.categories.flatMap(({ values }) => values);
  if (category && categories.length === 0) categories.push(category);
  const fileName = fileStem(table.name).replace(/(?<=\p{Ll})(?=\p{Lu})|\d+/gu, ' ');

  // A store has an age too.
  if (hasPersonHeading(reader, guess.has('size', 'owner') ? /^(age|edad)$/ : undefined))
    return 'people';
  if (shareOf(categories, isOfPeople) > 0.5 && !countsMany(reader, () => true)) return 'people';
  // Bars and streets are named after people too, but seldom a third of a list.
  const namesPeople = shareOf(names, namesPerson) > 1 / 3;
  if (namesPeople && mentions(fileName, PERSON_WORDS)) return 'people';
  // A dentist goes by her own name, so a category of places outweighs the names.
  if (shareOf(categories, namesPlace) > 0.5 || shareOf(names, namesPlace) > 0.5) return 'places';
  if (listsAreas(reader, names)) return 'places';
  if (mentions(fileName, PERSON_WORDS)) return namesPlace(fileName) ? 'likely-people' : 'people';
  if (namesPlace(named?.words ?? '') || guess.has('brand', 'format', 'size', 'owner'))
    return 'places';
  if (namesPeople) return namesPlace(fileName) ? 'unclear' : 'people';
  if (shareOf(names, isOfPeople) > 0.5) return 'people';
  if (namesPlace(fileName) || hasHeading(PLACE_HEADING)) return 'places';
  if (namesPlace(guess.column('id')?.words ?? '')) return 'places';
  if (shareOf(names, namesPlace) > 0.25) return 'places';
  if (hasValues((cell) => PRIVATE_EMAIL.test(cell))) return 'people';
  if (hasValues(isEmail) || hasHeading(PHONE_HEADING))
    return categories.length > 0 ? 'unclear' : 'likely-people';
  if (shareOf(names, couldNamePerson) > 0.8) return 'unclear';
  const isShort = table.sample.length < POOL_SIZE;
  const isWeighted =
    !guess.has('address') && countsMany(reader, (words) => PLAIN_COUNT.test(words));
  return categories.length > 0 || isShort || isWeighted ? 'places' : 'unclear';
}
