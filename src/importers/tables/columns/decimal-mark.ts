import {
  type DecimalMark,
  isAmbiguousNumber,
  isNumber,
  parseNumber,
  type Table,
} from '../../input';
import { shownDecimalMark } from '../../input/values';
import type { Column } from './samples';

/**
 * Tells the decimal mark of a number such as "1.200" in a column, or null. A table's coordinates often
 * come from another program than its counts, so in a column of whole things their mark proves little.
 */
export function decimalMarkIn(
  { values }: Column,
  table: Pick<Table, 'decimalMark' | 'sheets'> & { features?: unknown },
): (text: string, isWhole: boolean) => DecimalMark | null {
  const { decimalMark } = table;
  const ambiguous = values.filter(isAmbiguousNumber);
  const clear = values
    .filter((cell) => isNumber(cell) && !isAmbiguousNumber(cell))
    .map((cell) => parseNumber(cell));
  const shown = shownDecimalMark(
    values.filter((cell) => !/[.,]0{1,2}$/.test(cell) || ambiguous.length === 0),
  );
  const hasOneMark = new Set(ambiguous.map((cell) => cell.includes(','))).size < 2;
  const othersAreWhole = clear.length > 0 && clear.every(Number.isInteger) && hasOneMark;
  // A column that groups its thousands has no bare number of four digits.
  const isGrouped = othersAreWhole && !values.some((cell) => /\d{4}/.test(cell));
  return (text, isWhole) => {
    const other = text.includes(',') ? '.' : ',';
    // In a workbook, such a cell was typed as text among real numbers.
    if (!decimalMark) return table.sheets.length > 0 && othersAreWhole ? other : null;
    if (!isWhole) return decimalMark;
    if (shown) return shown;
    if (decimalMark === other || isGrouped) return other;
    // A GIS file holds real numbers, and those never end in a zero after the mark.
    return table.features && !ambiguous.some((cell) => cell.endsWith('0')) ? decimalMark : null;
  };
}
