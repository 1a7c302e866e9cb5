// What asking a server can tell. `src/words/importing/services.ts` has the sentences.
import { ImportError } from '../input';

/** Why the next download has to wait. */
export type PauseCause =
  | { code: 'still-paused' }
  | { code: 'no-answer'; host: string }
  | { code: 'turned-away'; host: string; status: number };

export type ServiceFault =
  | { code: 'area-invalid' | 'address-has-password' | 'download-running' }
  /** In square kilometres. */
  | { code: 'area-too-large'; size: number; most: number }
  | { code: 'address-invalid'; address: string }
  | { code: 'plain-http' | 'server-unreachable' | 'server-too-slow'; host: string }
  | { code: 'server-busy' | 'server-refused'; host: string; status: number }
  | { code: 'server-paused'; seconds: number; cause: PauseCause }
  | { code: 'reply-broke-off' | 'reply-not-map-data' | 'reply-without-roads'; host: string }
  | { code: 'reply-too-large'; host: string; mostBytes: number }
  /** Without a status, the server answered, but not with towns. */
  | { code: 'town-search-failed'; host: string; status?: number };

export class ServiceError extends ImportError<ServiceFault> {}
