import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Dialog } from '../ui/Dialog';
import { EncodingChoice } from './EncodingChoice';
import { encodingFaultIn } from './encodings';

/** Undefined if the dialog is closed without an answer. */
export function ask(
  title: string,
  body: (answer: (value?: string) => void) => ReactNode,
): Promise<string | undefined> {
  const root = createRoot(document.createElement('div'));
  return new Promise<string | undefined>((resolve) =>
    root.render(
      <Dialog title={title} onClose={() => resolve(undefined)}>
        {body(resolve)}
      </Dialog>,
    ),
  ).finally(() => root.unmount());
}

/** Reads a file, and again in the encoding that the user picks if that fails. Null if they give up. */
export async function askingForEncoding<Result>(
  read: (encoding?: string) => Promise<Result>,
  encoding?: string,
): Promise<Result | null> {
  try {
    return await read(encoding);
  } catch (error) {
    const fault = encodingFaultIn(error);
    if (!fault) throw error;
    const chosen = await ask('Which line looks right?', (answer) => (
      <EncodingChoice fault={fault} onChoose={answer} />
    ));
    return chosen ? askingForEncoding(read, chosen) : null;
  }
}
