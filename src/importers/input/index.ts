export { readBytes, readHead } from './bytes';
export { checkLimit, checkRoadSize } from './checks';
export type { Row } from './delimited';
export { type Cited, type Excerpt, excerptOf } from './excerpt';
export { fileExtension, fileStem, type InputFile, type ReadOptions } from './file';
export { isObject, readJson } from './json';
export { LIMITS } from './limits';
export * from './messages';
export { readTable, type Table, type TableOptions } from './table';
export { readText, readTextHead } from './text';
export {
  cleanText,
  columnKey,
  columnWords,
  isAmbiguousNumber,
  isMissing,
  isNumber,
  parseNumber,
  wordKey,
  type DecimalMark,
} from './values';
