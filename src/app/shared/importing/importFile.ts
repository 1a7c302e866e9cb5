import type { ImportNotice } from '../../../importers/build/messages';
import { getFormatter } from '../state/formatter';
import { toast } from '../ui/toast';
import type { DataJob, Read } from './readData';
import { loadCause } from './wording';

const MOST_NOTICES = 3;

/** It offers files of every kind, since iOS greys out those with an ending that it does not know. */
async function pickFiles({ multiple }: { multiple: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.hidden = true;
  // Outside the page, the input can be garbage-collected while its dialog is open.
  document.body.append(input);
  await new Promise((resolve) => {
    input.addEventListener('change', resolve);
    input.addEventListener('cancel', resolve);
    input.click();
  });
  input.remove();
  return [...(input.files ?? [])];
}

/** What came of reading a file, in a sentence, and anything that was odd about it. */
export interface Outcome {
  message: string;
  /** The importer's. */
  notices?: ImportNotice[];
  /** The app's own, already in words. */
  warnings?: string[];
}

/** Asks the user for a file, hands it to `read`, and tells them how that went. */
export async function importFile(read: (file: File) => Promise<Outcome | null>): Promise<void> {
  const [file] = await pickFiles({ multiple: false });
  if (file) await tell(() => read(file));
}

/** The same for a table or a GIS file, which may come in parts and raise questions. */
export async function importData<Result extends Read>(
  job: DataJob<Result>,
  use: (result: Result, file: File) => Outcome,
): Promise<void> {
  const files = await pickFiles({ multiple: true });
  if (files.length === 0) return;
  await tell(async () => {
    const read = await (await import('./readData')).readData(files, job);
    return read && { notices: read.result.notices, ...use(read.result, read.file) };
  });
}

/** There is no outcome where the user gave up. */
async function tell(work: () => Promise<Outcome | null>): Promise<void> {
  try {
    const { sayImport } = await import('../../../words/importing/say');
    const outcome = await work();
    if (!outcome) return;
    const { message, notices = [], warnings = [] } = outcome;
    const all = [...notices.map((notice) => sayImport(notice, getFormatter())), ...warnings];
    const remarks = all.slice(0, MOST_NOTICES);
    if (all.length > MOST_NOTICES)
      remarks.push(`There are ${all.length - MOST_NOTICES} more such remarks.`);
    toast([message, ...remarks].join(' '), { lasting: remarks.length > 0 });
  } catch (error) {
    toast(await loadCause(error), { tone: 'error' });
  }
}
