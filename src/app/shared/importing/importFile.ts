import type { ImportNotice } from '../../../importers/build/messages';
import { getVoice } from '../state/voice';
import { toast } from '../ui/toast';
import { loadCause } from './wording';

const MOST_NOTICES = 3;

async function pickFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.hidden = true;
  // Outside the page, the input can be garbage-collected while its dialog is open.
  document.body.append(input);
  await new Promise((resolve) => {
    input.addEventListener('change', resolve);
    input.addEventListener('cancel', resolve);
    input.click();
  });
  input.remove();
  return input.files?.[0];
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
export async function importFile(
  accept: string,
  read: (file: File) => Promise<Outcome>,
): Promise<void> {
  const file = await pickFile(accept);
  if (!file) return;
  try {
    const { sayImport } = await import('../../../words/importing/say');
    const { message, notices = [], warnings = [] } = await read(file);
    const all = [...notices.map((notice) => sayImport(notice, getVoice())), ...warnings];
    const remarks = all.slice(0, MOST_NOTICES);
    if (all.length > MOST_NOTICES)
      remarks.push(`There are ${all.length - MOST_NOTICES} more such remarks.`);
    toast([message, ...remarks].join(' '), { lasting: remarks.length > 0 });
  } catch (error) {
    toast(await loadCause(error), { tone: 'error' });
  }
}
