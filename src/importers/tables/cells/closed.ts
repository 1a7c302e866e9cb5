import { parseMoment } from './times';

const CLOSED_WORD =
  /^((permanently|definitely)[ _-]?)?(closed|inactive|defunct|disused|out of business|cerrad[oa]|geschlossen|fermée?|fechad[oa]|закрыт[ао]?)([ _-]?(permanently|down|permanentemente|définitivement))?$/i;
const OPEN_WORD =
  /^(open|operational|operating|active|abiert[oa]|(closed_)?temporar\w+( closed)?)$/i;
const [YES, NO] = [/^(yes|y|true|t|1(\.0)?|s[ií])$/i, /^(no|n|false|f|0(\.0)?)$/i];

/** These test a column's name, as `columnWords` gives it. */
const SAYS_CLOSED =
  /\b(closed|closure|disused|cerrado|cierre|geschlossen|ferme)\b|\bclos(e|ing) date|\bdate ?closed?\b/;
const SAYS_OPEN = /^(is |still )?open$/;
const SAYS_STATUS = /status|\b(estado|etat)\b|статус/;
const IS_ABOUT_HOURS = /days?\b|hour|time|\b(now|on|mon|tue|wed|thu|fri|sat|sun)\b|temp|week|lunch/;

function isPast(cell: string): boolean {
  const day = /^(19|20)\d\d$/.test(cell) ? parseMoment(`${cell}-01-01`) : parseMoment(cell);
  return (day ? day.day || day.dayIfMonthFirst : NaN) * 86_400_000 <= Date.now();
}

/** Whether a cell, under a column with these words, says that its place has shut for good. */
export function saysClosed(words: string, cell: string): boolean {
  if (CLOSED_WORD.test(cell)) return true;
  return SAYS_OPEN.test(words) ? NO.test(cell) : YES.test(cell) || isPast(cell);
}

/** Whether a column with these words and values says which places have shut. */
export function tellsOfClosing(words: string, values: string[]): boolean {
  if (IS_ABOUT_HOURS.test(words)) return false;
  const isFlag = (cell: string): boolean => YES.test(cell) || NO.test(cell);
  const isState = (cell: string): boolean => CLOSED_WORD.test(cell) || OPEN_WORD.test(cell);
  // The first rows may all be open, and so blank.
  if (SAYS_CLOSED.test(words))
    return values.every((cell) => isFlag(cell) || isState(cell) || /\d{4}|\d\/\d/.test(cell));
  if (SAYS_OPEN.test(words)) return values.length > 0 && values.every(isFlag);
  return SAYS_STATUS.test(words) && values.some(isState) && !values.some(isFlag);
}
