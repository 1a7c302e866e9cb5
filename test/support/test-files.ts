import { readdirSync, readFileSync } from 'node:fs';

export const TEST_FOLDERS = ['bench', 'scripts', 'src', 'test', 'workers'];

/** The test files, but for the slow ones, whose path or text has this pattern. */
export function quickTestsWith(pattern: RegExp): string[] {
  return TEST_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
      (name) => `${folder}/${name.replaceAll('\\', '/')}`,
    ),
  )
    .filter((path) => /(?<!\.slow)\.test\.tsx?$/.test(path))
    .filter((path) => pattern.test(path) || pattern.test(readFileSync(path, 'utf8')));
}
