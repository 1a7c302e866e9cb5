import { isAmbiguousNumber, isNumber, parseNumber, type DecimalMark } from '../../input';
import { decimalMarkIn } from '../columns/decimal-mark';
import type { TableReader } from '../table-reader';
import type { Meaning } from '../types';
import { nameStores, type NamedStore, type StoreFlaw } from '../store-messages';

/**
 * Reads all the numbers of a column, once their units are taken off. A blank is undefined, and
 * anything else that is no number is NaN: a store with a faulty figure is still a store.
 */
export function readFigures(
  reader: TableReader,
  meaning: Meaning,
  texts: string[],
): (number | undefined)[] {
  const column = reader.guess.column(meaning);
  if (!column) return texts.map(() => undefined);
  const markIn = decimalMarkIn({ ...column, values: texts.filter(isNumber) }, reader.table);
  const markOf = (text: string): DecimalMark => {
    const mark = reader.corrections.decimalMark ?? markIn(text, true);
    if (!mark) throw reader.error({ code: 'figure-unclear', column: column.name, text });
    return mark;
  };
  return texts.map((text) => {
    if (!text) return undefined;
    const value = parseNumber(text, isAmbiguousNumber(text) ? markOf(text) : '.');
    return Math.abs(value) <= 1e15 ? value : NaN;
  });
}

export function warnOf(reader: TableReader, code: StoreFlaw, stores: NamedStore[]): void {
  if (stores.length > 0) reader.warn({ code, stores: nameStores(stores) });
}
