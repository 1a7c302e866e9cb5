import { execFileSync } from 'node:child_process';

/** What the built `bestcorner solve` prints for a scenario file. */
export function solveOnCommandLine(city: string, file: string) {
  const command = ['bin/bestcorner.js', 'solve', city, file, '--json'];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }));
}
