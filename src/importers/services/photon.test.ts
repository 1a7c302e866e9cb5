import { afterEach, beforeEach, expect, it } from 'vitest';
import { replyWith, startMockServer } from '../../../test/support/mock-server';
import { areaOf, findTowns } from '.';

const feature = (properties) => ({ geometry: { coordinates: [10, 50] }, properties });
let server;
const find = (name) => findTowns(name, { endpoint: `${server.url}/api` });

beforeEach(async () => {
  server = await startMockServer(replyWith(200, '{"features":[]}'));
});
afterEach(() => server.close());

it('keeps the name as text in its one request, and sends none for a blank', async () => {
  expect([await find(' São Paulo & limit=1 '), await find(' ')]).toEqual([[], []]);
  const queries = server.requests.map(({ url }) => new URL(url, server.url).searchParams.get('q'));
  expect(queries).toEqual(['São Paulo & limit=1']);
});

it('gives each town once, with an area that can be downloaded', async () => {
  const features = [
    feature({
      name: 'Town',
      state: 'Hesse',
      country: 'Germany',
      extent: [9.95, 50.04, 10.05, 49.96],
    }),
    feature({ name: 'Town', state: 'Hesse', country: 'Germany' }),
    feature({ name: 'Capital', state: 'Capital', extent: [9, 51, 11, 49] }),
    feature({ name: 'Hamlet' }),
    { geometry: null, properties: { name: 'Nowhere' } },
  ];
  server.reply = replyWith(200, JSON.stringify({ features }));
  const towns = await find('t');
  expect(towns[0].box).toEqual([9.95, 49.96, 10.05, 50.04]);
  expect(towns.map((it) => [it.name, it.region, Math.round(areaOf(it.box)), it.clipped])).toEqual([
    ['Town', 'Hesse, Germany', 64, false],
    ['Capital', '', 144, true],
    ['Hamlet', '', 16, false],
  ]);
});

it.each([
  [replyWith(503, '<html>Down</html>'), 'status 503'],
  [replyWith(200, '<html>Sign in</html>'), 'made no sense'],
  [replyWith(200, ' '.repeat(2e6)), 'larger than the limit'],
  [(response) => response.destroy(), 'could not be reached'],
])('says why a search failed (%#)', async (reply, message) => {
  server.reply = reply;
  await expect(find('Town')).rejects.toRefuse(message);
});
