import { explainImport } from '../../../words/importing/say';
import { getFormatter } from '../state/formatter';

/** This brings in all the importers' sentences. Outside the import page, use `loadCause`. */
export function explainFault(error: unknown, formatter = getFormatter()): string {
  const name = (error as Error | null)?.name;
  if (name === 'NotReadableError' || name === 'NotFoundError')
    return 'A file was changed or moved after you chose it. Add it again.';
  return explainImport(error, formatter);
}
