import { messageOf } from '../state/voice';

const SIZES = [
  ['GB', 1e9],
  ['MB', 1e6],
  ['kB', 1e3],
] as const;

export function formatSize(bytes: number): string {
  const [unit, size] = SIZES.find(([, least]) => bytes >= 0.9995 * least) ?? ['bytes', 1];
  return `${(bytes / size).toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
}

/** The importers' messages also name the command line's flags, which mean nothing here. */
export const withoutFlags = (message: string): string => message.replace(/ \(--[a-z][^)]*\)/g, '');

/** For a table's messages, since only a table has this control. */
export const withEncodingControl = (message: string): string =>
  message.replace('give its encoding', 'choose its encoding under “How to read it”');

export function explainFault(error: unknown): string {
  const name = (error as Error | null)?.name;
  if (name === 'NotReadableError' || name === 'NotFoundError')
    return 'A file was changed or moved after you chose it. Add it again.';
  return withoutFlags(messageOf(error));
}
