import { execFileSync } from 'node:child_process';

/** The JSON that the built `bestcorner` prints. */
export const commandLine = (...args: string[]) =>
  JSON.parse(
    execFileSync(process.execPath, ['bin/bestcorner.js', ...args], {
      encoding: 'utf8',
      stdio: 'pipe',
    }),
  );

export const solveOnCommandLine = (city: string, file: string) =>
  commandLine('solve', city, file, '--json');
