// Flats, floors, stairs and suites. Their numbers must never be taken for the house's.
import { isDigits, startsPart, type Token } from './tokens';
import { NUMBER_MARKS, setOf } from './vocabulary';

/** These may also follow their number: "3. OG", "5 этаж". */
const FLOOR_WORDS = setOf(
  `floor fl flr piso planta andar og stock etage etg piano krs kerros tr trappor sal etasje verdieping
  hoog pietro patro etazh et podezd kat`,
);
/** These come before a number or a letter. A lot and a kilometre are no house numbers either. */
const UNIT_WORDS = setOf(
  `apt apts apartment flat unit units suite ste room rm shop office level lvl lot bldg building studio
  ph penthouse space spc apto ap apartamento depto dpto dto departamento unidad puerta pta local locales
  loc portal esc escalera oficina ofic of nave bloque blq torre casa lote solar manzana mz km int interior
  sala loja conj conjunto cj bloco bl quadra qd top tur stiege stg whg wohnung haus aufgang bat batiment
  app appt appartement porte escalier bureau bte boite bus interno scala sc as asunto lgh leil vaning
  lok lokal mieszkanie klatka byt kv kvartira ofis pom pomeshchenie kab pater np vp daire
  trlr trailer pmb bp cs tsa postfach`,
);
/** These stand alone: "bajo", "ground floor", "2. tv". */
const POSITION_WORDS = setOf(
  `ground basement bsmt rear front upstairs downstairs first second third left right lobby bajo bajos bj
  izq izda izqda izquierda dcha der derecha ctro atico entresuelo entlo principal pral sotano ext exterior
  primero segundo tercero cuarto quinto primera segunda tercera baja alta fondo fondos fundos frente
  terreo esq esquerdo dto direito eg dg ug erdgeschoss dachgeschoss hinterhaus vorderhaus hof links rechts
  seitenflugel ruckgebaude gartenhaus mitte rdc gauche droite terra hs huis bg sous ii iii iv tv th mf kld parter`,
);

export const isUnitWord = (text: string): boolean => UNIT_WORDS.has(text) || FLOOR_WORDS.has(text);

export const describesUnit = (text: string): boolean =>
  isUnitWord(text) || POSITION_WORDS.has(text);

/** No town's name is without a vowel, as "Rgb" and "Hngr" are. */
export const isAbbreviation = (text: string): boolean => /^[b-df-hj-np-tv-xz]{2,5}$/.test(text);

/** Whether it can be a unit's own name, or a piece of one: "4", "3º", "B". */
export const isUnitId = (token?: Token): boolean =>
  token !== undefined && /^(\d{1,4}|[a-z#])$/.test(token.text);

/** Where the id that starts at `at` ends: "4", "4B", "G02", "B-2". */
function idEnd(tokens: Token[], at: number): number {
  if (!isUnitId(tokens[at]) || startsPart(tokens[at])) return at;
  let end = at + 1;
  while (isUnitId(tokens[end]) && tokens[end].gap === '') end++;
  return end;
}

/** Where the floor word after the number at `at` is, or -1: "3rd floor", "3e étage". */
function floorWordAfter(tokens: Token[], at: number): number {
  const word = tokens[at + 1]?.gap === '' && tokens[at + 1].text.length === 1 ? at + 2 : at + 1;
  if (!FLOOR_WORDS.has(tokens[word]?.text) || startsPart(tokens[word])) return -1;
  if (tokens[at].ordinal || tokens[at].dotted || tokens[at + 1].text === 'e') return word;
  // In "Mayor 14 piso 3" and "Mayor 14 piso bajo", 14 is the house.
  const hasOther = tokens.some(({ text }, other) => other !== at && /^\d{1,4}$/.test(text));
  return hasOther && idEnd(tokens, word + 1) === word + 1 && startsPart(tokens[at]) ? word : -1;
}

/** Where the unit that starts at `at` ends, which is `at` itself if none does. */
export function unitEnd(tokens: Token[], at: number): number {
  const { text } = tokens[at];
  if (isDigits(text)) return Math.max(at, floorWordAfter(tokens, at) + 1);
  if (isUnitWord(text)) {
    const isMarked = NUMBER_MARKS.has(tokens[at + 1]?.text) && isDigits(tokens[at + 2]?.text ?? '');
    const id = isMarked ? at + 2 : at + 1;
    const end = idEnd(tokens, id);
    return end > id ? end : at;
  }
  // "#4-208 Main St" and "G2/208 Wattle Road", but not "#208 Main St".
  const isPrefix = text === '#' || (text.length === 1 && !NUMBER_MARKS.has(text));
  if (at > 0 || !isPrefix) return at;
  const end = text === '#' ? idEnd(tokens, 1) : idEnd(tokens, 0);
  const next = tokens.at(end);
  return end > 1 && next && isDigits(next.text) && !next.ordinal && isAName(tokens, end + 1)
    ? end
    : at;
}

/** In "#200 5 Av", the 5 is the street's. */
const isAName = (tokens: Token[], from: number): boolean =>
  /[-–/,]/.test(tokens[from - 1].gap) || tokens.length - from > 1;

/** The tokens that say where in a building an address is. */
export function unitsIn(tokens: Token[]): Set<Token> {
  const units = new Set<Token>();
  for (let at = 0; at < tokens.length; at++) {
    const [token, before] = [tokens[at], tokens[at - 1]];
    // Elsewhere the word is the end of a street's name: "Calle del Portal 4".
    const mayStart = !before || startsPart(token) || units.has(before) || isDigits(before.text);
    if (!mayStart || units.has(token)) continue;
    for (const each of tokens.slice(at, unitEnd(tokens, at))) units.add(each);
  }
  return units;
}
