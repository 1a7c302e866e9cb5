import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { said } from '../../../test/support/words';
import { readScenario } from './scenario';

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
const read = (content, onNotice) => readScenario(fileOf('plan.json', content), onNotice);

describe('readScenario', () => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark and Windows line ends', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in Latin-1', Buffer.from(text, 'latin1')],
    ['in capitals', text.replace(/"\w+":|average/g, (word) => word.toUpperCase())],
    ['with its numbers in quotes', text.replace(/: ([\d.]+)/g, ': "$1"')],
    ['under a comment and empty lines', `// My plan\n\n${text}\n\n`],
  ])('reads it %s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      positive: [{ id: 'Café' }, { id: '007', influence: 2.5 }],
      similarity: 'average',
      rules: { maxRent: 9 },
    });
  });

  it('keeps the digits of a long id written without quotes', async () => {
    expect((await read('{"version": 1, "negative": [9007199254740993123]}')).negative).toEqual([
      { id: '9007199254740993123' },
    ]);
  });

  it('names misspelt settings', async () => {
    const notices = [];
    await read('{"version": 1, "raech": 5, "positive": [{"id": "a", "influense": 2}]}', (notice) =>
      notices.push(said(notice)),
    );
    expect(notices).toEqual([expect.stringContaining('"raech", "influense"')]);
  });

  it('names the file and the cause', async () => {
    await expect(read('{"version": 1, "positive": ["a"], "negative": ["a"]}')).rejects.toRefuse(
      /^plan.json: .*"a" is both/,
    );
    await expect(read('{"version": 1,\n"reach": 2,5}')).rejects.toRefuse(/^plan.json, line 2/);
  });
});
