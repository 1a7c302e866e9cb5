import type { Length, Message } from '../engine/messages';

/** How one reader wants things put: the app follows the choice of miles, the command line does not. */
export interface Formatter {
  units: 'metric' | 'imperial';
  /** Whether advice may name a flag of the command line. */
  hasFlags?: boolean;
  /** A measured distance, to the precision that a reader can use. */
  measured(length: Length): string;
  /** A distance that the user set, which must not be rounded. */
  exact(length: Length): string;
  /** To the metre or foot, so that a distance just past a limit does not read as the limit. */
  whole(length: Length): string;
}

/** A sentence for each code. The type checker refuses a book that misses one. */
export type Phrasebook<Known extends Message, In = Formatter> = {
  [Code in Known['code']]: (message: Known & { code: Code }, formatter: In) => string;
};

export function lookUp<Known extends Message, In>(
  book: Phrasebook<Known, In>,
  message: Known,
  formatter: In,
): string {
  const phrase = book[message.code as Known['code']] as (message: Known, formatter: In) => string;
  return phrase(message, formatter);
}
