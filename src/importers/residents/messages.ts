// What reading residents can tell. `src/words/importing/residents.ts` has the sentences.
import type { Length } from '../../engine/messages';
import { type Excerpt, ImportError } from '../input';
import type { CountUnit } from '../tables/types';

/** A column that tells the rows in question apart, of whose values the user could choose one. */
export interface RowChoice {
  column: string;
  values: Excerpt<string>;
}

interface Parts {
  of: 'columns' | 'bands';
  labels: Excerpt<string>;
}

/** The two columns of codes by which a table joins a file of areas. */
export interface CodePair {
  ofAreas: string;
  ofTable: string;
}

/** A column that may hold the codes, and its first value. */
export interface CodeSample {
  column: string;
  text: string;
}

export type ResidentsFault = { file: string } & (
  | { code: 'raster-on-plane' | 'density-without-area' }
  | { code: 'nobody-in-town'; people: number; limit: Length }
  /** A number such as "1.200", which can be read in two ways. */
  | { code: 'count-unclear'; column: string; text: string }
  | { code: 'thousands-lost'; row: number; value: number }
  | { code: 'unit-unclear'; label: string }
  | ({ code: 'parts-unclear' } & Parts)
  | { code: 'rows-repeated' | 'areas-overlap'; rows: [number, number]; choice?: RowChoice }
  | { code: 'rows-unknown'; value: string; choice: RowChoice }
  /** Without a `row`, it is a cell of a raster. */
  | { code: 'too-crowded'; row?: number; people: number; squareKilometres: number }
  | { code: 'town-too-crowded'; people: number; squareKilometres: number }
  | { code: 'areas-needed' }
  | { code: 'neither-has-areas' | 'both-have-areas' | 'raster-joined'; other: string }
  /** In these two, `file` is the table. */
  | { code: 'codes-unclear'; areas: string; pairs: CodePair[] }
  | {
      code: 'codes-unmatched';
      areas: string;
      ofAreas?: CodeSample;
      ofTable?: CodeSample;
      isRounded: boolean;
    }
  | ({ code: 'code-repeated' } & CodeSample)
);

export type ResidentsNotice = { file: string } & (
  | { code: 'residents-outside'; people: number; limit: Length }
  | { code: 'residents-beyond-map'; people: number }
  | { code: 'residents-gathered'; most: number }
  | { code: 'cells-without-data'; count: number; of: number; value: number | null }
  | { code: 'cells-negative' | 'centres-spread'; count: number }
  | { code: 'counts-withheld'; count: number; text: string }
  | ({ code: 'parts-added' } & Parts)
  | ({ code: 'rows-chosen' } & RowChoice)
  | { code: 'unit-converted'; unit: CountUnit }
  | { code: 'residents-replaced' }
  | { code: 'columns-over-limit'; columns: Excerpt<string>; most: number }
  | { code: 'values-missing'; columns: Excerpt<{ name: string; rows: number }> }
  /** In these, `file` is the table. */
  | ({ code: 'codes-joined'; areas: string; count: number } & CodePair)
  | { code: 'rows-without-area' | 'areas-without-row'; areas: string; codes: Excerpt<string> }
);

export class ResidentsError extends ImportError<ResidentsFault> {}
