// Tells a list of people's homes from a list of places, the surest signs first.
import { wordsOf } from '../../engine/text/fold';
import { fileStem, isAmbiguousNumber, parseNumber } from '../input';
import { labelIn } from '../input/labels';
import { countsHeads } from '../tables/columns/scores';
import { isEmail } from '../tables/profiles/personal';
import type { TableReader } from '../tables/table-reader';
import { type Column, columnsOf } from '../tables/columns/samples';
import type { Meaning } from '../tables/types';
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

const shareOf = (values: string[], test: (text: string) => boolean): number =>
  values.filter(test).length / Math.max(1, values.length);

const namesPlace = (text: string): boolean => mentions(text, PLACE_WORDS);
const namesPerson = (text: string): boolean =>
  !namesPlace(text) && wordsOf(text).some((word) => GIVEN_NAMES.has(word));
const couldNamePerson = (text: string): boolean =>
  /^\p{L}[\p{L}\p{M}.'’-]*,?( [\p{L}\p{M}.'’-]+){1,3}$/u.test(text);

/** The signs that one table gives. */
class Signs {
  readonly columns: Column[];
  readonly names: string[];
  readonly namesHeading: string;
  readonly categories: string[];
  readonly fileName: string;

  constructor(
    private readonly reader: TableReader,
    category?: string,
  ) {
    this.columns = columnsOf(reader.table);
    const named = this.columns.find(({ key }) => NAME_HEADING.test(key)) ?? this.column('name');
    this.names = named?.values.map(labelIn) ?? [];
    this.namesHeading = named?.words ?? '';
    this.categories = reader.guess.categories.flatMap((at) => this.columns[at].values);
    if (category && this.categories.length === 0) this.categories = [category];
    this.fileName = fileStem(reader.table.name).replace(/(?<=\p{Ll})(?=\p{Lu})|\d+/gu, ' ');
  }

  column(meaning: Meaning): Column | undefined {
    return this.columns[this.reader.column(meaning)];
  }

  hasHeading(pattern: RegExp): boolean {
    return this.columns.some(({ key, values }) => values.length > 0 && pattern.test(key));
  }

  hasValues(test: (cell: string) => boolean): boolean {
    return this.columns.some(({ values }) => shareOf(values, test) > 0.5);
  }

  /** Whether its rows have counts under such a heading that are mostly too large for one home. */
  countsMany(isHeading: (words: string) => boolean): boolean {
    const count = this.column('count');
    if (!count || !isHeading(count.words)) return false;
    const { decimalMark } = this.reader.table;
    const isMany = (cell: string): boolean =>
      isAmbiguousNumber(cell) || parseNumber(cell, decimalMark ?? '.') >= POOL_SIZE;
    return shareOf(count.values, isMany) >= 0.5;
  }

  listsAreas(): boolean {
    if (this.reader.table.features?.shape === 'polygons' && this.column('count')) return true;
    const named = AREA_HEADING.test(this.column('name')?.words ?? '') && !this.column('address');
    if (named && this.column('count') && new Set(this.names).size === this.names.length)
      return true;
    return this.countsMany(countsHeads);
  }

  hasHeadingsOfPlaces(): boolean {
    const id = this.column('id')?.words ?? '';
    return this.hasHeading(PLACE_HEADING) || namesPlace(id);
  }
}

/** `category` is the one that the user gave to all the rows. */
export function guessListKind(reader: TableReader, category?: string): ListKind {
  const signs = new Signs(reader, category);
  const { names, categories, fileName } = signs;
  const isOfPeople = (text: string): boolean => mentions(text, PERSON_WORDS) && !namesPlace(text);
  if (signs.hasHeading(PERSON_HEADING)) return 'people';
  if (shareOf(categories, isOfPeople) > 0.5 && !signs.countsMany(() => true)) return 'people';
  // Bars and streets are named after people too, but seldom a third of a list.
  const namesPeople = shareOf(names, namesPerson) > 1 / 3;
  if (namesPeople && mentions(fileName, PERSON_WORDS)) return 'people';
  // A dentist goes by her own name, so a category of places outweighs the names.
  if (shareOf(categories, namesPlace) > 0.5 || shareOf(names, namesPlace) > 0.5) return 'places';
  if (signs.listsAreas()) return 'places';
  if (mentions(fileName, PERSON_WORDS)) return namesPlace(fileName) ? 'likely-people' : 'people';
  if (namesPlace(signs.namesHeading) || signs.column('brand')) return 'places';
  if (namesPeople) return namesPlace(fileName) ? 'unclear' : 'people';
  if (shareOf(names, isOfPeople) > 0.5) return 'people';
  if (namesPlace(fileName) || signs.hasHeadingsOfPlaces()) return 'places';
  if (shareOf(names, namesPlace) > 0.25) return 'places';
  if (signs.hasValues((cell) => PRIVATE_EMAIL.test(cell))) return 'people';
  if (signs.hasValues(isEmail) || signs.hasHeading(PHONE_HEADING))
    return categories.length > 0 ? 'unclear' : 'likely-people';
  if (shareOf(names, couldNamePerson) > 0.8) return 'unclear';
  const isShort = reader.table.sample.length < POOL_SIZE;
  const isWeighted =
    !signs.column('address') && signs.countsMany((words) => PLAIN_COUNT.test(words));
  return categories.length > 0 || isShort || isWeighted ? 'places' : 'unclear';
}
