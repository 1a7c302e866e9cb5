import type { ColumnGuess } from '../columns/column-guess';
import { COLUMN_NAMES } from '../columns/names';
import { looksLikePoint, parseDegrees } from '../cells/coordinates';
import { type Column, mostly } from '../columns/samples';

const { lat, lon, x, y } = COLUMN_NAMES.places;
const WHOSE =
  'home work residence billing shipping delivery mailing contact primary customer cust client member user guest account loyalty card';
const DETAILS = [
  '(first|middle|last|full|given|family|maiden|fore|sur|nick|display|vor|nach)?name',
  'nombres? apellidos? (pre)?nom nome имя фамилия фио',
  'e?mail correo(electronico)? (tele|mobile|cell)?phone mobile tel fax telefono? movil celular телефон',
  '(street|ip)?address(line)? street direccion domicilio adresse strasse адрес',
  'zip(code)? post(al)?code postal plz codigopostal codepostal cep',
  `${lat} ${lon} ${x} ${y} latlo?ng? lo?ng?lat coordinates coords geometry wkt geohash`,
  'id card number no nr passport ssn iban password notes? comments? remarks?',
].join(' ');
const anyOf = (words: string): string => `(${words.replaceAll(' ', '|')})`;
/** A whole `columnKey`, so that "Tier name" and "E-mail opt-in" are not personal. */
const PERSONAL_NAME = new RegExp(`^${anyOf(WHOSE)}*${anyOf(DETAILS)}(address|number|no)?\\d?$`);

const DATE = /^\d\d\D\d\d\D\d{2,4}$/;

export const isEmail = (cell: string): boolean => /^[^\s@]+@[^\s@]+$/.test(cell);
const isPhone = (cell: string): boolean => /^(\+|0)\d[\d ()-]{7,}$/.test(cell) && !DATE.test(cell);
const isPreciseAngle = (cell: string): boolean =>
  /[.,]\d{4}/.test(cell) && Math.abs(parseDegrees(cell)) <= 180;

/** Two scores between 0 and 1 also have many decimals, but on the globe they would be open sea. */
const arePosition = (pair: (Column | undefined)[]): boolean =>
  pair.every((column) => mostly(column, isPreciseAngle)) &&
  pair.some((column) => mostly(column, (cell) => Math.abs(parseDegrees(cell)) > 1));

/** Whether a column names, reaches or locates a person. That is no trait, and must not be kept. */
export function isPersonal({ table, columns }: ColumnGuess, column: Column): boolean {
  if (mostly(column, (cell) => isEmail(cell) || isPhone(cell) || looksLikePoint(cell))) return true;
  if (table.hasHeader) return PERSONAL_NAME.test(column.key);
  return [-1, 1].some((step) => arePosition([column, columns[column.index + step]]));
}
