import { parseNumber } from '../../input';

/** What statistical offices print where a count is secret, unreliable or not known. */
const WITHHELD =
  /^(\(?[a-z]\)?|\[[a-z]+\]|\*+|\.+|…|:( ?[a-z]+)?|\/|#|s ?[/.] ?d\.?|[nk]\.? ?[adp]\.?|([<≤]=?|(less|fewer) than|under) ?\d{1,3}|[01] ?(-|–|to) ?\d\d?|(suppress|confiden|withheld|secret|geheim|masked|not avail).*)$/i;
/** A mark of a footnote, as in "1234*", or one of Eurostat's flags, as in "1234 p". */
const FOOTNOTE = /(?<=\d)(\s?[*†]+|\s?\[\w+\]|\s?\([a-z]\)|\s[bdepu]{1,3})$/;
/** Such as -1, -99997 and -666666666. Any other negative count is a mistake. */
const CODE = /^-(1|[789]|99|(\d)\2{2,}\d?)$/;

export const withoutFootnote = (cell: string): string => cell.replace(FOOTNOTE, '');

/** Only good for comparing numbers, since it takes any three digits after a mark for thousands. */
const roughNumber = (cell: string): number => parseNumber(cell, cell.includes(',') ? '.' : ',');

export const isWithheld = (cell: string): boolean =>
  WITHHELD.test(cell) || (/[-−–(]/.test(cell) && CODE.test(String(roughNumber(cell))));

/** About the count in a cell, or NaN. */
export const roughCount = (cell: string): number =>
  isWithheld(cell) ? NaN : roughNumber(withoutFootnote(cell));
