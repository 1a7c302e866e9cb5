import { messageOf } from '../state/formatter';

const SIZES = [
  ['GB', 1e9],
  ['MB', 1e6],
  ['kB', 1e3],
] as const;

export function formatSize(bytes: number): string {
  const [unit, size] = SIZES.find(([, least]) => bytes >= 0.9995 * least) ?? ['bytes', 1];
  return `${(bytes / size).toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
}

/** The cause of an error that may come from an importer, whose sentences are fetched only now. */
export const loadCause = (error: unknown): Promise<string> =>
  import('./explainFault').then(
    ({ explainFault }) => explainFault(error),
    () => messageOf(error),
  );
