import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { said } from '../../../test/support/words';
import { readJson, readTextHead } from '.';

const hex = (digits) => Buffer.from(digits, 'hex');
async function read(bytes, encoding) {
  const notices = [];
  const text = await readTextHead(fileOf('a.csv', bytes), Infinity, {
    encoding,
    onNotice: (notice) => notices.push(said(notice)),
  });
  return { text, notices };
}

describe('readText', () => {
  const sample = 'name\nCafé 東京 🍕\n';
  it.each([
    ['UTF-8', Buffer.from(sample)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${sample}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(sample, 'utf16le')],
  ])('reads %s without comment', async (_, bytes) => {
    expect(await read(bytes)).toEqual({ text: sample, notices: [] });
  });

  it.each([
    ['windows-1252', hex('4a6f659273204361666ee9208035'), 'Joe’s Cafné €5'],
    [
      'windows-1252',
      Buffer.concat([Buffer.from('Rincón,', 'latin1'), Buffer.from('Potosí')]),
      'Rincón,Potosí',
    ],
    ['windows-1251', hex('cae0f4e520c0f1f2e0ede02c31'), 'Кафе Астана,1'],
    ['shift_jis', hex('938c8b9e8389815b838183932c31'), '東京ラーメン,1'],
    ['gbk', hex('d6d0b9fad2f8d0d02c31'), '中国银行,1'],
    [
      'euc-kr',
      hex(
        'bcadbfefbfaa2cbacebbeabdc3c3bb2cb0adb3b2b1b82cc0cec3b5b0f8c7d72cb4ebc0fcb1a4c0e52cc1a6c1d6b5b52cc7d1b1b9c0bac7e0',
      ),
      '서울역,부산시청,강남구,인천공항,대전광장,제주도,한국은행',
    ],
  ])('reads %s, and says that it guessed', async (label, bytes, text) => {
    expect(await read(bytes)).toEqual({ text, notices: [expect.stringContaining(label)] });
  });

  it.each([1, 50])('asks whether one word, %i times, is Chinese or Korean', async (times) => {
    const bytes = hex('b1b1bea92c31'.repeat(times));
    await expect(read(bytes)).rejects.toRefuse(
      /a.csv.*gbk \("北京"\).*euc-kr \("굇쑴"\).*give its encoding/,
    );
    expect((await read(bytes, 'gbk')).text).toBe('北京,1'.repeat(times));
  });

  it('refuses an encoding that does not exist, and bytes that fit none', async () => {
    await expect(read('a', 'klingon')).rejects.toRefuse(/"klingon" is not a known encoding/);
    await expect(read(hex('ff80ff80ff80'))).rejects.toRefuse(
      /a.csv is not text.*give its encoding/,
    );
  });

  it('gives the same text wherever the chunks end', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'é', '東', '🍕', '\r', '\n', '\r\n'),
      maxLength: 40,
    });
    await fc.assert(
      fc.asyncProperty(text, fc.integer({ min: 1, max: 5 }), async (written, size) => {
        const bytes = Buffer.from(written);
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.subarray(index * size, (index + 1) * size),
        );
        const file = {
          name: 'a.csv',
          size: bytes.length,
          stream: () => ReadableStream.from(chunks),
        };
        expect(await readTextHead(file, Infinity)).toBe(written.replace(/\r\n?/g, '\n'));
      }),
    );
  });
});

describe('readJson', () => {
  const json = (text) => readJson(fileOf('a.json', text));

  it('keeps the digits of a long id', async () => {
    expect(
      await json(
        '{"id": 9007199254740993123, "x": 0.12345678901234567, "s": ": 12345678901234567890"}',
      ),
    ).toEqual({
      id: '9007199254740993123',
      x: 0.12345678901234566,
      s: ': 12345678901234567890',
    });
  });

  it('takes a fence, a comment and a last comma, but leaves strings alone', async () => {
    expect(await json('```json\n// mine\n{"url": "http://a,]", "list": [NaN,],}\n```')).toEqual({
      url: 'http://a,]',
      list: [null],
    });
  });

  it('names the line of a fault', async () => {
    await expect(json('{\n"a": 1\n"b": 2}')).rejects.toRefuse(
      /a.json, line 3: this is not valid JSON/,
    );
    await expect(json('{\n"first": 1,\n"second": oops,\n"third": 3}')).rejects.toRefuse(
      'a.json, line 3',
    );
    await expect(json(' \n')).rejects.toRefuse('a.json is empty.');
  });
});
