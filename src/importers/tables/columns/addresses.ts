import { tokensOf } from '../../../engine/addresses/tokens';
import { isHouseNumber } from '../../../engine/addresses/house-numbers';
import { noNumberEnd } from '../../../engine/addresses/joiners';
import { nameFrom } from '../../../engine/addresses/street-names';
import { looksLikePoint } from '../cells/coordinates';
import { POSITIONS } from '../types';
import type { ColumnGuess } from './column-guess';
import type { Column } from './samples';

const WHOSE =
  '(customer|client|store|shop|site|premises|property|home|delivery|shipping|postal|full|formatted|physical|street)';
const ADDRESS =
  '(address|addr|direccion|domicilio|adresse|anschrift|endereco|morada|indirizzo|osoite|katuosoite|adres|адрес)';

// These test a `columnKey`.
const ADDRESS_NAME = new RegExp(
  `^${WHOSE}*${ADDRESS}(line)?1?(completa|completo|postal|postale)?$`,
);
const STREET_NAME = /^(addr)?(street(name)?|calle|via|rua|logradouro|rue|voie|strasse|katu|улица)$/;
const HOUSE_NAME =
  /^(addr)?((house|street|door|building|haus)(number|num|no|nr|nummer)|house|numerodepuerta|puerta|portal|дом|номердома)$/;
const NUMBER_NAME = /^(number|num|numero|nummer|no|nro|nr|n|номер)$/;
const TOWN_NAME =
  /^(addr)?(city|town|towncity|citytown|posttown|municipality|locality|ciudad|municipio|localidad|poblacion|cidade|ville|commune|ort|stadt|gemeinde|citta|comune|plaats|woonplaats|postort|kaupunki|postitoimipaikka|miasto|mesto|obec|город)$/;

export const isAddressName = (key: string): boolean =>
  ADDRESS_NAME.test(key) || STREET_NAME.test(key);

/** Whether a cell has a number or "s/n", and a street with its type, as "14 Mill St" does. */
export function looksLikeAddress(cell: string): boolean {
  const tokens = tokensOf(cell.slice(0, 200));
  const words = tokens.filter((token) => !isHouseNumber(token));
  const namesStreet = words.some((_, at) => nameFrom(words.slice(0, at + 1)).types.length > 0);
  const saysNoNumber = tokens.some((_, at) => noNumberEnd(tokens, at) > at);
  return (words.length < tokens.length || saysNoNumber) && namesStreet;
}

/** A column of addresses may hold mostly coordinates, which are read as addresses too. */
function reclaimAddresses(guess: ColumnGuess): void {
  const column = guess.column('point');
  if (!column || guess.given.has('point') || !isAddressName(column.key)) return;
  const canRead = guess.allowed.includes('address') && !guess.has('address');
  if (canRead && !column.values.every(looksLikePoint)) guess.set('address', column);
}

/** Finds the columns of an address among those that have no meaning yet. */
export function assignAddress(guess: ColumnGuess): void {
  reclaimAddresses(guess);
  const filled = guess.unused.filter(({ values }) => values.length > 0);
  const named = (name: RegExp): Column | undefined => filled.find(({ key }) => name.test(key));
  guess.assign('address', named(ADDRESS_NAME) ?? named(STREET_NAME));
  if (!guess.has(...POSITIONS)) guess.assignByValues('address', looksLikeAddress);
  const address = guess.column('address');
  if (!address) return;
  const { key, values } = address;
  // Beside addresses that have their numbers, a column called "No." only counts the rows.
  const hasNumbers = values.filter((cell) => /\d/.test(cell)).length * 2 > values.length;
  if (!hasNumbers) guess.assign('house-number', named(HOUSE_NAME) ?? named(NUMBER_NAME));
  else if (STREET_NAME.test(key)) guess.assign('house-number', named(HOUSE_NAME));
  guess.assign('town', named(TOWN_NAME));
}
