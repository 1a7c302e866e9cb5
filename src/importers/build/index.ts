export type { TableReport } from '../tables/table-reader';
export * from '../tables/types';
export { buildFromFiles } from './build';
export type * from './messages';
export { previewFile } from './preview';
export type * from './types';
