import type { Notice } from '../../../engine/notice';
import { messageOf } from '../state/voice';
import { toast } from '../ui/toast';

const MOST_NOTICES = 3;

function pickFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

/** What came of reading a file, in a sentence, and anything that was odd about it. */
export interface Outcome {
  message: string;
  notices?: Notice[];
}

/** Asks the user for a file, hands it to `read`, and tells them how that went. */
export async function importFile(
  accept: string,
  read: (file: File) => Promise<Outcome>,
): Promise<void> {
  const file = await pickFile(accept);
  if (!file) return;
  try {
    const { message, notices = [] } = await read(file);
    const remarks = notices.slice(0, MOST_NOTICES).map((notice) => notice.message);
    if (notices.length > MOST_NOTICES)
      remarks.push(`There are ${notices.length - MOST_NOTICES} more such remarks.`);
    toast([message, ...remarks].join(' '), { lasting: remarks.length > 0 });
  } catch (error) {
    toast(messageOf(error), { tone: 'error' });
  }
}
