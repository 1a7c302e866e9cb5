import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NAMES_IN_CODE_PAGES } from '../../../test/support/code-pages';
import { fileOf } from '../../../test/support/tables';
import { readJson, readTextHead } from '.';

const hex = (digits) => Buffer.from(digits, 'hex');
const read = (bytes, encoding) => readTextHead(fileOf('a.csv', bytes), Infinity, { encoding });

describe('readText', () => {
  const sample = 'name\nCafé 東京 🍕\n';
  it.each([
    ['UTF-8', Buffer.from(sample)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${sample}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
  ])('reads %s', async (_, bytes) => {
    expect(await read(bytes)).toBe(sample);
  });

  it.each(NAMES_IN_CODE_PAGES)(
    'reads $name only once $encoding is stated',
    async ({ name, encoding, bytes }) => {
      await expect(read(bytes)).rejects.toRefuse(/^a.csv is not text in UTF-8/);
      expect(await read(bytes, encoding)).toBe(name);
      const declaration = `<?xml version="1.0" encoding="${encoding}"?>`;
      expect(await read(Buffer.concat([Buffer.from(declaration), bytes]))).toBe(declaration + name);
    },
  );

  it('believes a byte-order mark before the user, and the user before a declaration', async () => {
    expect(await read('\ufeffŻabka', 'windows-1250')).toBe('Żabka');
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?>Żabka';
    expect(await read(xml, 'utf-8')).toBe(xml);
    await expect(read(hex('efbbbf41e92c'))).rejects.toRefuse('a.csv is marked as UTF-8, but');
  });

  it('gives the line that best tells code pages apart, however late it comes', async () => {
    const { bytes } = NAMES_IN_CODE_PAGES[0];
    const before = Buffer.from(`${'plain\n'.repeat(30_000)}Caf\xe9\n`, 'latin1');
    await expect(read(Buffer.concat([before, bytes]))).rejects.toMatchObject({
      fault: { code: 'encoding-wrong', sample: [...bytes] },
    });
  });

  it('refuses an encoding that does not exist, or that the bytes do not fit', async () => {
    await expect(read('a', 'klingon')).rejects.toRefuse(/"klingon" is not a known encoding/);
    await expect(read(hex('41ff2c'), 'shift_jis')).rejects.toRefuse('is not text in SHIFT_JIS');
    await expect(read(hex('436166e9'))).rejects.toRefuse('is not text in UTF-8');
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
          unpack: () => ReadableStream.from(chunks).values(),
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

  it.each(['// mine\n{}', '{"list": [1,]}', '{"rent": NaN}'])('refuses %j', async (text) => {
    await expect(json(text)).rejects.toRefuse(/^a.json.*: this is not valid JSON/);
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
