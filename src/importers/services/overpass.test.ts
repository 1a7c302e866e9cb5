import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { replyWith, startMockServer } from '../../../test/support/mock-server';
import { toOverpass, VILLAGE } from '../../../test/support/road-files';
import { said } from '../../../test/support/words';
import { BadInput } from '../../engine/errors';
import { readRoads } from '../build/read-roads';
import { OverpassClient } from './overpass';

const BOX = [9.99, 49.98, 10.01, 50.02];
const WHOLE = toOverpass(VILLAGE);
const TIMED_OUT = { remark: 'runtime error: Query timed out in "query" at line 1' };
const PAGE = '<!DOCTYPE html><html><body>Error</body></html>';

const { fetch: realFetch } = globalThis;
let server, client, time, sent;
const download = (options = {}, box = BOX) =>
  client.download(box, { endpoint: `${server.url}/api/interpreter`, ...options });

beforeEach(async () => {
  server = await startMockServer(replyWith(200, WHOLE));
  time = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => time);
  vi.spyOn(globalThis, 'fetch').mockImplementation((url, init) => realFetch(url, (sent = init)));
  client = new OverpassClient();
});
afterEach(() => {
  vi.restoreAllMocks();
  return server.close();
});

it('sends one form POST for a box of south, west, north, east, and caches the reply', async () => {
  const file = await download();
  expect((await readRoads({ roads: file })).places).toHaveLength(3);
  expect(await download()).toBe(file);
  expect(server.requests).toHaveLength(1);
  const [{ method, headers, body }] = server.requests;
  expect([method, headers['content-type']]).toEqual([
    'POST',
    expect.stringContaining('x-www-form-urlencoded'),
  ]);
  expect(new URLSearchParams(body).get('data')).toContain(
    '[bbox:49.98000,9.99000,50.02000,10.01000]',
  );
  expect(sent).toMatchObject({ referrerPolicy: 'origin', credentials: 'omit' });
});

it('sends nothing for an area that is too large or upside down, or to a bad address', async () => {
  await expect(download({}, [9, 49, 10, 50])).rejects.toRefuse('a download may cover 225 km²');
  await expect(download({}, [10, 50.1, 10.1, 50])).rejects.toRefuse('west, south, east and north');
  await expect(download({ endpoint: 'my server' })).rejects.toRefuse("not a server's address");
  await expect(download({ endpoint: server.url.replace('//', '//me:word@') })).rejects.toRefuse(
    'name or password',
  );
  expect(server.requests).toEqual([]);
});

it('uses a server on plain http where the page may, and else blames neither it nor the next', async () => {
  // The mock's own address, spelled in a way that the page's policy does not list.
  const endpoint = server.url.replace('127.0.0.1', '[::ffff:127.0.0.1]');
  fetch.mockImplementationOnce((_, init) => realFetch(server.url, init));
  expect(await (await new OverpassClient().download(BOX, { endpoint })).text()).toBe(WHOLE);

  fetch.mockRejectedValueOnce(new TypeError('Blocked'));
  await expect(download({ endpoint })).rejects.toRefuse('Browsers block plain http://');
  expect(client.secondsToWait()).toBe(0);
});

it.each([
  ['429', replyWith(429, PAGE), 30],
  ['406', replyWith(406, PAGE), 30],
  ['429 that asks for longer', replyWith(429, '', { 'Retry-After': '90' }), 90],
  ['refusal that looks like a network failure', (response) => response.destroy(), 30],
])('waits after a %s, on every server, and does not retry', async (_, reply, seconds) => {
  server.reply = reply;
  await expect(download()).rejects.toRefuse(`Try again in ${seconds} s`);
  server.reply = replyWith(200, WHOLE);
  time += seconds * 1000 - 1;
  await expect(download()).rejects.toRefuse('Try again in 1 s');
  await expect(download({ endpoint: `${server.url}/mirror` })).rejects.toRefuse('Try again in 1 s');
  expect(server.requests).toHaveLength(1);
  time += 1;
  expect((await download()).size).toBeGreaterThan(0);
});

const brokenOff = (response) => response.write(WHOLE.slice(0, 900), () => response.destroy());

it.each([
  [
    'a time-out with partial elements',
    replyWith(200, toOverpass(VILLAGE, TIMED_OUT)),
    /incomplete.*timed out/,
  ],
  [
    'a time-out with no elements',
    replyWith(200, toOverpass({}, TIMED_OUT)),
    /incomplete.*timed out/,
  ],
  ['an empty area', replyWith(200, toOverpass({})), /has no roads/],
  ['a reply that ends early', replyWith(200, WHOLE.slice(0, -4)), /ends too early/],
  ['a connection that breaks', brokenOff, /broke off/],
  ['a web page with status 200', replyWith(200, PAGE), /is not map data/],
  ['a 504', replyWith(504, PAGE), /too busy to answer \(504\)/],
  ['a 400', replyWith(400, PAGE), /refused the request \(400\)/],
])('gives no file for %s, and does not cache it', async (_, reply, message) => {
  server.reply = reply;
  const error = await download().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BadInput);
  expect(said(error.fault)).toMatch(message);
  expect(said(error.fault)).not.toContain('<');
  server.reply = replyWith(200, WHOLE);
  expect(await (await download()).text()).toBe(WHOLE);
  expect(server.requests).toHaveLength(2);
});

it('gives up on a server that never answers', async () => {
  server.reply = () => {};
  const soon = AbortSignal.timeout(20);
  vi.spyOn(AbortSignal, 'timeout').mockReturnValue(soon);
  await expect(download()).rejects.toRefuse('took too long');
});

it('runs one download at a time, and can be cancelled without a pause', async () => {
  server.reply = (response) => response.write('{');
  const controller = new AbortController();
  const first = download({ signal: controller.signal, onBytes: () => controller.abort() });
  await expect(download()).rejects.toRefuse('already running');
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  expect([client.secondsToWait(), server.requests.length]).toEqual([0, 1]);
});
