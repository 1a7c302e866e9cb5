import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'bestcorner '));
afterAll(() => rmSync(folder, { recursive: true }));

/** The real command, typed in a folder outside the checkout. */
const cli = (line) =>
  spawnSync(`npm --prefix "${checkout}" run -s cli -- ${line}`, {
    cwd: folder,
    encoding: 'utf8',
    shell: true,
  });

it('builds and solves with paths from where it was typed, and prints only the result', () => {
  const files = {
    'ring.cnode': '1 0 0\n2 1000 0\n',
    'ring.cedge': '1 1 2 100\n2 1 2 300\n',
    'places.csv': 'id,node\na,1\n',
    'plan.json': '{"version": 1, "negative": ["a"]}',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  expect(
    cli('build --roads ring.cedge --nodes ring.cnode --places places.csv --out ring.city').status,
  ).toBe(0);
  const { status, stdout } = cli('solve ring.city plan.json --json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).sites).toMatchObject([{ score: -200, edge: 2, offset: 200 }]);
});

it('exits with 2 and one line', () => {
  expect(cli('places missing.city')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'Error: missing.city cannot be read: there is no such file.\n',
  });
});
