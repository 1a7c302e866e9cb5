import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';

const DIRECTION = 'layers(direction)';
const CYCLE = 'layers(no-sibling-cycle)';
const PACKAGE = 'eslint(no-restricted-imports)';

const uses = (path: string): string => `import { thing } from '${path}';\nexport default thing;`;

/** A made-up checkout, whose folders the configuration has never heard of: file, code, broken rule. */
const FILES: [string, string, string?][] = [
  ['src/app/features/a/feature.ts', uses('../b/thing'), DIRECTION],
  ['src/app/features/a/deep/feature.ts', uses('../../ab/thing'), DIRECTION],
  ['src/app/features/a/type.ts', "import type { T } from '../b/x';\nexport type U = T;", DIRECTION],
  ['src/app/features/a/inline-type.ts', "export type U = import('../b/x').T;", DIRECTION],
  ['src/app/features/a/lazy.ts', "export default import('../b/thing');", DIRECTION],
  ['src/app/features/a/all.ts', "export * from '../b/thing';", DIRECTION],
  ['src/app/features/a/named.ts', "export { thing } from '../b/thing';", DIRECTION],
  ['src/app/features/a/styles.ts', "import '../b/b.css';", DIRECTION],
  ['src/app/features/a/page.ts', uses('../../pages/p/thing'), DIRECTION],
  ['src/app/features/a/own.ts', uses('./other/thing')],
  ['src/app/features/a/shared.ts', uses('../../shared/s/thing')],
  ['src/app/features/a/shared-too.ts', uses('../../shared/t/thing')],
  ['src/app/features/a/words.ts', uses('../../../words/thing')],
  ['src/app/features/a/node.ts', uses('node:fs'), PACKAGE],
  ['src/app/shared/s/feature.ts', uses('../../features/a/thing'), DIRECTION],
  ['src/app/shared/s/page.ts', uses('../../pages/p/thing'), DIRECTION],
  ['src/app/shared/s/cli.ts', uses('../../../cli/thing'), DIRECTION],
  ['src/app/pages/p/page.ts', uses('../q/thing'), DIRECTION],
  ['src/app/pages/q/shell.ts', uses('../shell/thing'), DIRECTION],
  ['src/app/pages/p/feature.ts', uses('../../features/a/thing')],
  ['src/app/pages/p/feature-too.ts', uses('../../features/b/thing')],
  ['src/app/pages/p/shared.ts', uses('../../shared/s/thing')],
  ['src/app/pages/p/shared-too.ts', uses('../../shared/t/thing')],
  ['src/app/pages/shell/page.ts', uses('../r/thing')],

  ['src/app/shared/ping/a.ts', uses('../pong/b'), CYCLE],
  ['src/app/shared/pong/c.ts', "import type { T } from '../ping/d';\nexport type U = T;", CYCLE],
  ['src/app/pages/r/deep/one/a.ts', uses('../two/b'), CYCLE],
  ['src/app/pages/r/deep/two/c.ts', uses('../loose'), CYCLE],
  ['src/app/pages/r/deep/loose.tsx', "export default import('./one/d');", CYCLE],
  ['src/app/shared/high/a.ts', uses('../low/thing')],
  ['src/app/shared/high/b.ts', uses('../low/thing')],
  ['src/app/shared/low/against-the-flow.ts', uses('../high/thing'), CYCLE],
  ['src/app/shared/outer/Whole.ts', uses('./parts/part')],
  ['src/app/shared/outer/parts/part.ts', uses('../context')],

  ['src/engine/words.ts', uses('../words/thing'), DIRECTION],
  ['src/engine/importers.ts', uses('../importers/thing'), DIRECTION],
  ['src/engine/react.ts', uses('react'), PACKAGE],
  ['src/engine/node.ts', uses('node:fs'), PACKAGE],
  ['src/importers/words.ts', uses('../words/thing'), DIRECTION],
  ['src/importers/engine.ts', uses('../engine/thing')],
  ['src/words/importers.ts', uses('../importers/thing')],
  ['src/words/app.ts', uses('../app/shared/thing'), DIRECTION],
  ['src/words/react.ts', uses('react'), PACKAGE],
  ['workers/words.ts', uses('../src/words/thing'), DIRECTION],
  ['src/cli/words.ts', uses('../words/thing')],
  ['src/cli/app.ts', uses('../app/shared/thing'), DIRECTION],
  ['src/cli/node.ts', uses('node:fs')],
  ['src/cli/react.ts', uses('react'), PACKAGE],
  ['src/unlisted/engine.ts', uses('../engine/thing'), DIRECTION],
];

let problems: { filename: string; code: string; message: string }[];

beforeAll(() => {
  const checkout = mkdtempSync(join(tmpdir(), 'bestcorner-lint-'));
  for (const path of ['.oxlintrc.json', 'scripts/lint'])
    cpSync(path, join(checkout, path), { recursive: true });
  for (const [path, code] of FILES) {
    mkdirSync(dirname(join(checkout, path)), { recursive: true });
    writeFileSync(join(checkout, path), code);
  }
  const command = [resolve('node_modules/oxlint/bin/oxlint'), '--format=json', 'src', 'workers'];
  const { stdout } = spawnSync(process.execPath, command, { cwd: checkout, encoding: 'utf8' });
  rmSync(checkout, { recursive: true });
  problems = JSON.parse(stdout).diagnostics;
});

const problemsIn = (path: string): typeof problems =>
  problems.filter(({ filename }) => filename.replaceAll('\\', '/') === path);

it.each(FILES.filter(([, , rule]) => rule))('refuses %s', (path, _, rule) => {
  expect(problemsIn(path).map(({ code }) => code)).toContain(rule);
});

it.each(FILES.filter(([, , rule]) => !rule))('allows %s', (path) => {
  expect(problemsIn(path)).toEqual([]);
});

it('names every step of a detour', () => {
  const steps = ['one', 'two', 'loose', 'one'].map((name) => `src/app/pages/r/deep/${name}`);
  expect(problemsIn('src/app/pages/r/deep/one/a.ts')[0].message).toContain(steps.join(' → '));
});
