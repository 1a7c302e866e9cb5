import { tokensOf } from '../../../engine/addresses/tokens';
import { isHouseNumber } from '../../../engine/addresses/house-numbers';
import { nameFrom } from '../../../engine/addresses/street-names';

const WHOSE =
  '(customer|client|store|shop|site|premises|property|home|delivery|shipping|postal|full|formatted|physical|street)';
const ADDRESS =
  '(address|addr|direccion|domicilio|adresse|anschrift|endereco|morada|indirizzo|osoite|katuosoite|adres|адрес)';

/** These test a `columnKey`. Of each list, the likeliest comes first. */
export const ADDRESS_COLUMNS = [
  new RegExp(`^${WHOSE}*${ADDRESS}(line)?1?(completa|completo|postal|postale)?$`),
  /^(addr)?(street(name)?|calle|via|rua|logradouro|rue|voie|stra(ss|ß)e|katu|улица)$/,
];
export const HOUSE_COLUMNS = [
  /^(addr)?((house|street|door|building|haus)(number|num|no|nr|nummer)|house|numerodepuerta|puerta|portal|дом|номердома)$/,
  /^(number|num|numero|nummer|no|nro|nr|n|номер)$/,
];
export const TOWN_COLUMNS = [
  /^(addr)?(city|town|ciudad|municipio|localidad|poblacion|cidade|ville|commune|ort|stadt|kaupunki|город)$/,
];

/** Whether a cell has a number and a street with its type, as "14 Mill St" does. */
export function looksLikeAddress(cell: string): boolean {
  const tokens = tokensOf(cell.slice(0, 200));
  const words = tokens.filter((token) => !isHouseNumber(token));
  const namesStreet = words.some((_, at) => nameFrom(words.slice(0, at + 1)).types.length > 0);
  return words.length < tokens.length && namesStreet;
}
