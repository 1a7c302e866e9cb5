// What reading residents can tell. `src/words/importing/residents.ts` has the sentences.
import type { Length } from '../../engine/messages';
import { ImportError } from '../input';

export type ResidentsFault = { file: string } & (
  { code: 'raster-on-plane' } | { code: 'nobody-in-town'; people: number; limit: Length }
);

export type ResidentsNotice = { file: string } & (
  | { code: 'residents-outside'; people: number; limit: Length }
  | { code: 'residents-gathered'; most: number }
  | { code: 'cells-without-data'; count: number; of: number; value: number | null }
  | { code: 'cells-negative' | 'raster-bands'; count: number }
  | { code: 'residents-replaced' | 'raster-of-density' }
);

export class ResidentsError extends ImportError<ResidentsFault> {}
