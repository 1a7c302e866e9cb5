import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { parseScenario } from '../../engine/scenario/scenario';
import { readScenario } from './read-scenario';

const text = JSON.stringify(
  {
    version: 1,
    positive: ['Café', { id: '007', influence: 2.5 }],
    similarity: 'average',
    rules: { maxRent: 9 },
  },
  null,
  2,
);
const read = (content) => readScenario(fileOf('plan.json', content));

describe('readScenario', () => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark and Windows line ends', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in capitals', text.replace(/"\w+":|average/g, (word) => word.toUpperCase())],
    ['with its numbers in quotes', text.replace(/: ([\d.]+)/g, ': "$1"')],
    ['between empty lines', `\n\n${text}\n\n`],
  ])('reads it %s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      positive: [{ id: 'Café' }, { id: '007', influence: 2.5 }],
      similarity: 'average',
      rules: { maxRent: 9 },
    });
  });

  it('reads another encoding only once it is stated', async () => {
    const file = fileOf('plan.json', Buffer.from(text, 'latin1'));
    await expect(readScenario(file)).rejects.toRefuse('plan.json is not text in UTF-8');
    expect((await readScenario(file, { encoding: 'latin1' })).positive[0].id).toBe('Café');
  });

  it('keeps the digits of a long id written without quotes', async () => {
    expect((await read('{"version": 1, "negative": [9007199254740993123]}')).negative).toEqual([
      { id: '9007199254740993123' },
    ]);
  });

  const readJson = (value) => read(JSON.stringify(value));

  it.each([
    [{ raech: 5 }, '"raech" is not a setting that this Bestcorner knows. Did you mean "reach"?'],
    [{ positive: ['b', { id: 'a', influense: 2 }] }, /"positive\[1\].influense".*"influence"\?/],
    [{ rules: { distances: [{ distanse: 1 }] } }, /"rules.distances\[0\].distanse".*"distance"/],
    [{ rules: { max_rent: 1 } }, /"rules.max_rent".*"maxRent"/],
    [{ maxRent: 1 }, /"maxRent".*"rules.maxRent"/],
    [{ positive: [{ id: 'a', size: 2 }] }, '"positive[0].size" is not a setting'],
    [{ constructor: 1 }, /"constructor".*remove it/],
    ...['among', 'budget', 'target'].map((name) => [{ [name]: 1 }, `"${name}" is not a setting`]),
    ...['sales', 'keep'].map((name) => [
      { negative: [{ id: 'a', [name]: 1 }] },
      `"negative[0].${name}"`,
    ]),
  ])('refuses the unknown setting in %j', async (settings, cause) => {
    await expect(readJson({ version: 3, ...settings })).rejects.toRefuse(cause);
  });

  it.each([
    [2, 'goal', { goal: 'cover' }],
    [2, 'rules.shopfronts', { rules: { shopfronts: true } }],
    [3, 'usualSize', { usualSize: 2 }],
    [3, 'rules.rivalGap', { rules: { rivalGap: 50 } }],
    [3, 'mine[0].size', { mine: [{ id: 'a', size: 2 }] }],
    [3, 'negative[0].size', { negative: [{ id: 'a', size: 2 }] }],
    [3, 'city.box', { city: { id: 'a', name: 'A', box: [0, 0, 1, 1] } }],
  ])('needs version %i for %s', async (version, path, settings) => {
    expect(await readJson({ version, ...settings })).toMatchObject(settings);
    await expect(readJson({ version: version - 1, ...settings })).rejects.toRefuse(
      `plan.json: "${path}" is a setting of version ${version}, but the file states version ${version - 1}.`,
    );
  });

  it('takes the size of version 2 as the usual size', async () => {
    expect(await readJson({ version: 2, size: '4' })).toMatchObject({ usualSize: 4 });
  });

  it('blames the version, not the settings, of a file from a newer release', async () => {
    await expect(readJson({ version: 99, novel: 1 })).rejects.toRefuse('has version 99');
  });

  const times = (count, item) => Array.from({ length: count }, () => item);
  const areas = (corners) => [{ polygons: [[times(corners, [0, 0])]] }];
  it.each([
    ['premises', 300, (count) => ({ shortlist: times(count, { id: 1, name: '', x: 0, y: 0 }) })],
    [
      'distance rules',
      50,
      (count) => ({
        rules: { distances: times(count, { kind: 'away', category: 'A', distance: 1 }) },
      }),
    ],
  ])('takes as many %s as the screens do, and no more', async (what, most, settingsOf) => {
    await expect(readJson({ version: 1, ...settingsOf(most) })).resolves.toBeDefined();
    const over = { version: 1, ...settingsOf(most + 1) };
    await expect(readJson(over)).rejects.toRefuse(`${most + 1} ${what}. The limit is ${most}.`);
    expect(() => parseScenario(over), 'a stored one still opens').not.toThrow();
  });

  it('counts the corners of all its areas and zones together', async () => {
    const rules = { keepOut: areas(500_000), zones: areas(500_001) };
    await expect(readJson({ version: 1, rules })).rejects.toRefuse('1,000,001 corners');
  });

  it('names the file and the cause', async () => {
    await expect(read('{"version": 1, "positive": ["a"], "negative": ["a"]}')).rejects.toRefuse(
      /^plan.json: .*"a" is both/,
    );
    await expect(read('{"version": 1,\n"reach": 2,5}')).rejects.toRefuse(/^plan.json, line 2/);
  });
});
