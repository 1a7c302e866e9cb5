import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Surroundings } from './Driver';

export async function endProcess(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}

/** Starts a screen that nobody sees, and gives its name. */
export function startScreen(atEnd: Surroundings['atEnd']): Promise<string> {
  const options = ['-displayfd', '1', '-screen', '0', '1440x1080x24', '-nolisten', 'tcp'];
  const screen = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  atEnd(() => endProcess(screen));
  return new Promise((resolve, reject) => {
    screen.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    screen.once('error', reject).once('exit', () => reject(new Error('Xvfb did not start')));
  });
}
