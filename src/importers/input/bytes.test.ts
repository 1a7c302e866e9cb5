import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { LIMITS, readBytes, readHead } from '.';

const text = Array.from({ length: 60_000 }, (_, row) => `${row},${Math.sin(row)}\n`).join('');
const content = async (file) => Buffer.from(await readHead(file, Infinity)).toString();

describe('readBytes', () => {
  it('unpacks gzip by its content, whatever the name', async () => {
    expect(await content(fileOf('rows.csv', gzipSync(text)))).toBe(text);
    expect(await content(fileOf('rows.csv.gz', text))).toBe(text);
  });

  it('reports progress up to the end', async () => {
    const fractions = [];
    const chunks = readBytes(fileOf('rows.gz', gzipSync(text)), {
      onProgress: (done) => fractions.push(done),
    });
    while (!(await chunks.next()).done);
    expect(fractions[0]).toBeLessThan(0.5);
    expect(fractions.at(-1)).toBe(1);
  });

  it('refuses a gzip that is cut, even in its last bytes, or altered', async () => {
    const packed = gzipSync(text);
    const altered = Buffer.from(packed);
    altered[altered.length - 6] ^= 1;
    for (const bytes of [packed.subarray(0, 5000), packed.subarray(0, -2), altered]) {
      await expect(content(fileOf('rows.gz', bytes))).rejects.toRefuse(
        /rows.gz is a damaged or incomplete gzip/,
      );
    }
  });

  it('refuses a bomb after a small part of it', async () => {
    const member = gzipSync(Buffer.alloc(10_000_000, 'a'));
    const bomb = fileOf('bomb.gz', Buffer.concat(Array(1000).fill(member)));
    let unpacked = 0;
    const read = async () => {
      for await (const chunk of readBytes(bomb)) unpacked += chunk.length;
    };
    await expect(read()).rejects.toRefuse(/bomb.gz unpacks to too much/);
    expect(unpacked).toBeLessThanOrEqual(LIMITS.packingGraceBytes);
  });

  it('refuses a file over the limit without reading it', async () => {
    const huge = { name: 'planet.pbf', size: LIMITS.fileBytes + 1 };
    await expect(readBytes(huge).next()).rejects.toRefuse(/planet.pbf is too large.*2,000 MB/);
  });

  it('names a file that vanishes while it is read', async () => {
    const getBytes = () => Promise.reject(new Error('gone'));
    await expect(content({ name: 'moved.csv', size: 9, getBytes })).rejects.toRefuse(
      /moved.csv cannot be read/,
    );
  });
});
