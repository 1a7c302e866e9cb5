import { FileError } from './messages';

/** Fetches a reader that is not part of the first visit, and so may be out of reach offline. */
export const loadReader = <Reader>(
  { name }: { name: string },
  load: () => Promise<Reader>,
): Promise<Reader> =>
  load().catch(() => {
    throw new FileError({ code: 'reader-unavailable', file: name });
  });
