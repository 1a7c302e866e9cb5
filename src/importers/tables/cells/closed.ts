import { fold } from '../../../engine/text/fold';
import { isAboutPlace, uncut } from './closed-subject';
import { parseMoment } from './times';

/** These test a cell's words without accents, with single spaces. */
const CLOSED_WORD =
  /^((permanently|definitely|dauerhaft|permanent|definitief) ?)?(closed|inactive|defunct|disused|dissolved|ceased( trading)?|out of business|cerrad[oa]|inactiv[oa]|(de )?baja|geschlossen|fermee?|fechad[oa]|encerrad[oa]|baixada|inativ[oa]|chius[oa]|cessat[oa]|gesloten|закрыт[ао]?|폐업|閉店|廃業)( ?(permanently|down|permanentemente|definitivamente|definitivement))?$/;
const OPEN_WORD =
  /^(open|operational|operating|activ[eoa]|actif|aktiv|ativ[oa]|attiv[oa]|abiert[oa]|abert[oa]|apert[oa]|ouverte?|geoffnet|(closed )?temporar\w+( closed)?)$/;
/** Only a business can be these, whatever its column is about. */
const GONE_WORD = /^(out of business|dissolved|ceased trading)$/;
/** The columns of France's SIRENE and Brazil's CNPJ, with their codes for closed and for any state. */
const REGISTERS = [
  { column: /^etat ?administratif/, closed: /^[FC]$/, any: /^[AFC]$/ },
  { column: /^situacao cadastral$/, closed: /^0?8$/, any: /^0?[12348]$/ },
];
const registerOf = (words: string): (typeof REGISTERS)[number] | undefined =>
  REGISTERS.find(({ column }) => column.test(words));
const [YES, NO] = [/^(yes|y|true|t|1(\.0)?|s[ií])$/i, /^(no|n|false|f|0(\.0)?)$/i];

/** What a register writes where a place has not closed. The last is a spreadsheet's date in a far year. */
const NEVER = /^(none|nat|0000-00-00.*|\d{6,7})$/i;

/** These test a column's name, as `columnWords` gives it. */
const SAYS_CLOSED =
  /\b(closed|closure|disused|cerrado|cierre|geschlossen|ferme|fechado|chiuso|gesloten)\b|dateclosed/;
const SAYS_CLOSING =
  /\bclos(e|ing)(date)?\b|dateclose|\bshut|\bceas|\bcess?(at|az|e\b)|dissol|defunct|out of business|clausura|(?<!planta )\bba(j|ix)a\b|fermeture|\bschliess|stillleg|betriebsaufgabe|encerr|fechamento|chiusura|sluiting|opheffing|zamkni|закрыт|ликвидац|폐업|閉店|廃業/;
/** A lease, a licence or an offer ends while the shop stays, so no other word may go with "end". */
const SAYS_END =
  /^(?=.*\b(end(ed|date|datum)?|einddatum|fin|fim)\b)((end(ed|date|datum)?|einddatum|fin|fim|date|dt|year|fecha|data|of|de|business|location|store|trading|operations?|activi\w+) ?)+$/;
const SAYS_DATE = /dat[eau]|\bdt\b|fecha\b|year|\b(ano|jahr|annee)\b|дата|일자|日/;
const SAYS_OPEN = /^(is |still )?open$/;
const SAYS_STATUS = /status|\b(estado|etat|statut|stato|situac(ao|ion))\b|статус|상태/;
const IS_FOR_A_WHILE =
  /days?\b|hour|\btime\b|\b(now|mon|tue|wed|thu|fri|sat|sun|hora(rio)?|heure|until|till|bis|hasta)\b|temp|week|lunch|season|reopen/;

/** Spreadsheets put a bare time on one of these days, and databases write them for "never". */
const isPlaceholder = (day: number): boolean => day <= -25_567 || day === 0;
const plain = (cell: string): string => fold(cell).trim().normalize('NFC');

/** Days since 1970, or NaN. A year or a month counts from its start, and an unclear date as the later. */
function dayIn(cell: string): number {
  const [, before, year, after] =
    /^(?:(\d\d?)[-/.])?((?:19|20)\d\d)(?:\.0|[-/.](\d\d?))?$/.exec(cell) ?? [];
  const moment = parseMoment(year ? `${year}-${before ?? after ?? 1}-1` : cell);
  const days = [moment?.day ?? NaN, moment?.dayIfMonthFirst ?? NaN].filter(Number.isFinite);
  return days.length > 0 ? Math.max(...days) : NaN;
}

/** "2000" is eight in the evening, unless the column's name says that it is a date. */
const isClock = (words: string, cell: string): boolean =>
  /^(19|20)(00|30)$/.test(cell) && !SAYS_DATE.test(words) && !/closed/.test(words);

/**
 * Whether a cell, under a column with these words, says that its place has shut for good.
 * `isGiven` says that the user chose the column, so that a yes means closed whatever its name.
 */
export function saysClosed(name: string, cell: string, isGiven: boolean): boolean {
  const words = uncut(name);
  if (!isGiven && !isAboutPlace(words)) return GONE_WORD.test(plain(cell));
  if (CLOSED_WORD.test(plain(cell)) || registerOf(words)?.closed.test(cell)) return true;
  if (SAYS_OPEN.test(words)) return NO.test(cell);
  const isAboutClosing = isGiven || SAYS_CLOSED.test(words);
  if (YES.test(cell)) return isAboutClosing;
  if (!isAboutClosing && SAYS_STATUS.test(words)) return false;
  const day = isClock(words, cell) ? NaN : dayIn(cell);
  return !isPlaceholder(day) && day * 86_400_000 <= Date.now();
}

/** Whether a column with these words and first values says which places have shut. */
export function tellsOfClosing(name: string, values: string[]): boolean {
  const words = uncut(name);
  if (IS_FOR_A_WHILE.test(words.replace('date time', 'date'))) return false;
  if (!isAboutPlace(words))
    return SAYS_STATUS.test(words) && values.some((cell) => GONE_WORD.test(plain(cell)));
  const register = registerOf(words);
  if (register && values.every((cell) => register.any.test(cell))) return true;
  const isFlag = (cell: string): boolean => YES.test(cell) || NO.test(cell);
  const isState = (cell: string): boolean =>
    CLOSED_WORD.test(plain(cell)) || OPEN_WORD.test(plain(cell));
  const isDate = (cell: string): boolean => !Number.isNaN(dayIn(cell)) && !isClock(words, cell);
  // The first rows may all be open, and so blank.
  const fits = (test: (cell: string) => boolean): boolean => {
    const telling = values.filter((cell) => !NEVER.test(cell));
    return telling.filter(test).length >= telling.length / 2;
  };
  if (SAYS_CLOSED.test(words)) return fits((cell) => isFlag(cell) || isState(cell) || isDate(cell));
  if (SAYS_CLOSING.test(words) || SAYS_END.test(words)) return fits(isDate);
  if (SAYS_OPEN.test(words)) return values.length > 0 && values.every(isFlag);
  if (!SAYS_STATUS.test(words) || SAYS_DATE.test(words)) return false;
  return values.length === 0 || (values.some(isState) && !values.some(isFlag));
}
