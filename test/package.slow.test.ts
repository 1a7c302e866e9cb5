import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readCityIndex } from '../src/cli/city-index';
import { toPbf, VILLAGE } from './support/road-files';

const home = mkdtempSync(join(tmpdir(), 'bestcorner-package-'));
const command = join(home, 'node_modules', '.bin', 'bestcorner');
const run = (...args) =>
  execFileSync(command, args, { cwd: home, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
afterAll(() => rmSync(home, { recursive: true }));

describe.skipIf(process.platform === 'win32')('the packed package, installed elsewhere', () => {
  beforeAll(() => {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', home], { stdio: 'pipe' });
    const [tarball] = readdirSync(home);
    writeFileSync(join(home, 'package.json'), '{}');
    execFileSync('npm', ['install', '--offline', '--no-audit', `./${tarball}`], { cwd: home });
  });

  it('brings no sources, no other packages and no library', () => {
    const installed = join(home, 'node_modules');
    expect(readdirSync(installed).filter((name) => name[0] !== '.')).toEqual(['bestcorner']);
    expect(existsSync(join(installed, 'bestcorner', 'src'))).toBe(false);
    const imported = spawnSync(process.execPath, ['-e', "import('bestcorner')"], { cwd: home });
    expect(String(imported.stderr)).toContain('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  it('solves on a bundled city', () => {
    const places = JSON.parse(run('places', 'montevideo', '--json'));
    const cinema = places.find(({ name }) => name === 'Cinemateca');
    writeFileSync(join(home, 'cinema.json'), JSON.stringify({ version: 1, positive: [cinema.id] }));
    const [site] = JSON.parse(run('solve', 'montevideo', 'cinema.json', '--json')).sites;
    expect(site.score).toBe(0);
    expect([site.x, site.y]).toEqual([expect.closeTo(cinema.x, 3), expect.closeTo(cinema.y, 3)]);
  });

  it('builds a city, and a static site that has it', () => {
    writeFileSync(join(home, 'village.osm.pbf'), toPbf(VILLAGE));
    run('build', '--roads', 'village.osm.pbf', '--out', 'village.city');
    run('site', '--out', 'site', 'village.city');
    const files = readCityIndex(join(home, 'site', 'cities')).map(({ file }) => file);
    expect(files.slice(0, 3)).toEqual(['village.city', 'montevideo.city', 'astana.city']);
  });

  it('serves the app and its cities, and nothing else of the package', async () => {
    const server = spawn(command, ['--port', '0'], {
      cwd: home,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const [line] = await once(createInterface(server.stdout), 'line');
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
      const paths = [script, 'cities/astana.city', 'package.json', '..%2fpackage.json'];
      const replies = paths.map((path) => fetch(new URL(path, url), { method: 'HEAD' }));
      expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([
        200, 200, 404, 404,
      ]);
    } finally {
      server.kill();
    }
  });
});
