// What placing coordinates on the globe can tell. `src/words/importing/layers.ts` has the sentences.
import { ImportError } from '../input';

/** A system under which some bare coordinates land in town. */
export interface LikelySystem {
  code: string;
  name: string;
  /** The codes of others that give the same positions. */
  alike: string[];
}

/** `system` is its code or its name. */
type AboutSystem<Code> = { code: Code; file: string; system: string };

export type ProjectionFault = AboutSystem<'system-unknown' | 'system-misfit'>;
export type ProjectionNotice = AboutSystem<'datum-unknown' | 'system-of-roads' | 'system-ignored'>;

export class ProjectionError extends ImportError<ProjectionFault> {}
