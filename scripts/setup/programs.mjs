import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.mjs';

/** Where the PATH has a program of this name. */
export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));

/** Ubuntu's browsers can be stubs that only ask for a snap. On Windows, asking opens a window. */
export const works = (path) =>
  existsSync(path) &&
  (process.platform === 'win32' || attempt(path, ['--version'], { stdio: 'ignore' }));

let hasLists = false;

/** Says whether it could, which takes root and apt. */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  hasLists ||= attempt('apt-get', ['update', '-qq'], { env });
  const install = ['install', '-y', '-qq', '--no-install-recommends'];
  return hasLists && attempt('apt-get', [...install, ...packages], { env });
}
