import { isAmbiguousNumber, parseNumber } from '../../../../importers/input/values';
import { CELLS } from '../../../../words/review';

const LARGEST = 1e15;

/** Sales of 0 or less are kept, since a fit names them. No text at all takes the figure away. */
export function readFigure(
  typed: string,
  field: 'size' | 'sales',
): { value: number | undefined } | { refusal: string } {
  if (typed === '') return { value: undefined };
  // Nobody gives sales or sizes to three decimals, so "45.000" and "45,000" are both thousands.
  const value = parseNumber(isAmbiguousNumber(typed) ? typed.replace(/[.,]/, '') : typed);
  if (Number.isNaN(value)) return { refusal: CELLS.notANumber(typed) };
  if (Math.abs(value) > LARGEST) return { refusal: CELLS.tooLarge(typed) };
  return field === 'size' && value <= 0 ? { refusal: CELLS.notASize } : { value };
}
