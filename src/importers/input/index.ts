export { joinBytes, readBytes, readHead } from './bytes';
export type { Row } from './delimited';
export { fileStem, type InputFile, type ReadOptions } from './file';
export { isObject, readJson } from './json';
export { checkLimit, checkRoadSize, counted, formatBytes, formatCount, LIMITS } from './limits';
export { readTable, type Table, type TableOptions } from './table';
export { readText, readTextHead } from './text';
export {
  cleanText,
  columnKey,
  isAmbiguousNumber,
  isMissing,
  parseNumber,
  quoted,
  wordKey,
  type DecimalMark,
} from './values';
