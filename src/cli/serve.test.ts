import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CONTENT_SECURITY_POLICY } from './policy';
import { serve } from './serve';

const home = mkdtempSync(join(tmpdir(), 'bestcorner-serve-'));
const folder = join(home, 'site');
let server;

/** Unlike fetch, this sends the path exactly as it is written. */
const ask = (path, method = 'GET', headers = {}) =>
  new Promise((resolve, reject) => {
    const answered = async (reply) =>
      resolve({ status: reply.statusCode, headers: reply.headers, body: await text(reply) });
    request(server.url, { path, method, headers }, answered).on('error', reject).end();
  });

beforeAll(async () => {
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'the app');
  writeFileSync(join(folder, 'assets', 'a b.js'), 'code');
  for (const name of ['site/.hidden', 'notes.txt', 'site-notes.txt']) {
    writeFileSync(join(home, name), 'not the app');
  }
  symlinkSync(join(home, 'site-notes.txt'), join(folder, 'link.txt'));
  server = await serve({ port: 0, folder });
});
afterAll(async () => {
  await server.close();
  rmSync(home, { recursive: true });
});

it('serves the app on loopback, under the policy', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask('/?from=link')).toMatchObject({
    status: 200,
    body: 'the app',
    headers: { 'content-security-policy': CONTENT_SECURITY_POLICY, 'cache-control': 'no-cache' },
  });
  expect(await ask('/assets/a%20b.js', 'HEAD')).toMatchObject({
    body: '',
    headers: { 'content-type': 'text/javascript', 'content-length': '4' },
  });
});

it.each([
  '/../notes.txt',
  '/%2e%2e/notes.txt',
  '/assets/..%2f..%2fnotes.txt',
  '/..%5cnotes.txt',
  '/.hidden',
  '/link.txt',
  '/assets',
  '/assets/',
  '/index.html%00',
  '/%E0%A4%A',
])('gives out nothing for %s', async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found' });
});

it('answers a faulty range with the whole file', async () => {
  expect((await ask('/', 'GET', { range: 'bytes=5-2' })).body).toBe('the app');
});

it('takes no uploads', async () => {
  expect((await ask('/index.html', 'PUT')).status).toBe(405);
});

it('says when the port is taken, or the app is not built', async () => {
  const port = Number(new URL(server.url).port);
  await expect(serve({ port, folder })).rejects.toThrow(`Port ${port} is in use`);
  await expect(serve({ port: 0, folder: home })).rejects.toThrow('has not been built');
});
