import { createWriteStream } from 'node:fs';
import { Socket } from 'node:net';
import { fileError } from './files';
import { sendResultsTo, tell } from './output';
import { BAD_INPUT, run } from './program';

// On a file, `process.stdout` takes a short write for a whole one. A file stream writes the rest.
const stdout: NodeJS.WritableStream =
  process.stdout instanceof Socket
    ? process.stdout
    : createWriteStream('', { fd: 1, autoClose: false });
sendResultsTo(stdout);

/** A reader such as `head` may close the pipe before everything is written. */
const isClosedPipe = ({ code }: NodeJS.ErrnoException): boolean => code === 'EPIPE';

stdout.on('error', (error: Error) => {
  if (isClosedPipe(error)) return;
  tell('Error', (fileError('The output', 'written', error) as Error).message);
  process.exit(BAD_INPUT);
});
process.stderr.on('error', (error: Error) => {
  if (!isClosedPipe(error)) process.exit(BAD_INPUT);
});

process.exitCode = await run(process.argv.slice(2));
