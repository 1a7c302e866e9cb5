import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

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

describe.runIf(existsSync('/dev/full'))('output that cannot be written in full', () => {
  const shell = (line) =>
    spawnSync(
      'bash',
      ['-c', `bestcorner() { node "$0" "$@"; }; ${line}`, join(checkout, 'bin/bestcorner.js')],
      {
        cwd: folder,
        encoding: 'utf8',
      },
    );

  it.each(['places montevideo', 'places montevideo --json', '--help', '--version'])(
    'fails on a full disk: %s',
    (line) => {
      const { status, stderr } = shell(`bestcorner ${line} > /dev/full`);
      expect(status).toBe(2);
      expect(stderr).toMatch(/Error: The output cannot be written: the disk is full.\n$/);
    },
  );

  it('fails where a write is cut short', () => {
    const { status, stderr } = shell('ulimit -f 8; bestcorner places montevideo > cut.txt');
    expect(status).toBe(2);
    expect(stderr).toContain('The output cannot be written: it would pass the limit');
  });

  it.each(['build --city montevideo --out kept/old.city', 'site --out kept/site'])(
    'leaves what was there untouched: %s',
    (line) => {
      const { status, stderr } = shell(
        `mkdir -p kept; echo old > kept/old.city; ulimit -f 8; bestcorner ${line}`,
      );
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^Error: .* cannot be written/)]);
      expect(readdirSync(join(folder, 'kept'))).toEqual(['old.city']);
      expect(readFileSync(join(folder, 'kept/old.city'), 'utf8')).toBe('old\n');
    },
  );

  it('is no fault where the reader closes the pipe', () => {
    const { status, stderr } = shell('set -o pipefail; bestcorner places montevideo | head -1');
    expect(status).toBe(0);
    expect(stderr).not.toContain('Error');
  });
});
