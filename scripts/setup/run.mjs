// The scripts in this folder run on a fresh clone, so they use nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program in the checkout, and says whether it succeeded. All its output is progress. */
export function attempt(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

export const node = (args, options) => attempt(process.execPath, args, options);

/** On Windows npm is a batch file, which only a shell can start. */
export const npmOptions = { shell: process.platform === 'win32' };

export const npm = (args) => attempt('npm', args, npmOptions);
