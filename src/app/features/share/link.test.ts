import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { EVERY_SETTING, FIXTURE_LINK } from '../../../../test/support/every-setting';
import { readLink, writeLink } from './link';
import { MOST_CHARACTERS, pack, unpack } from './packing';

const packed = FIXTURE_LINK.replace('#/share/', '');
const byHand = (json) => `1.${deflateSync(json).toString('base64url')}.end`;

test('a link of version 1 opens with every setting and its view', async () => {
  expect(await readLink(packed)).toMatchObject({
    city: { id: 'montevideo', name: 'Montevideo' },
    scenarios: [EVERY_SETTING],
    view: { center: [-56.175, -34.904], zoom: 14, size: [620, 748] },
    layers: { showTint: true, showPruning: false, showPlaces: true },
    siteRank: 2,
    probe: { x: -56.171, y: -34.906 },
  });
});

test('any text and number comes back exactly, from characters that a URL leaves alone', async () => {
  const anything = fc.tuple(
    fc.string({ unit: 'binary' }),
    fc.double({ noNaN: true, min: 0, max: 1e300 }),
  );
  await fc.assert(
    fc.asyncProperty(anything, async (value) => {
      const text = await pack(value);
      expect(text).toMatch(/^1\.[\w-]+\.end$/);
      expect(await unpack(text)).toEqual(value);
    }),
  );
});

test('a link survives wrapped lines and the full stop of a sentence', async () => {
  const mailed = `${packed.slice(0, 70)}%0D%0A${packed.slice(70, 140)} ${packed.slice(140)}).`;
  expect(await readLink(mailed)).toEqual(await readLink(packed));
});

describe('a link is refused with its cause', () => {
  test('when it, or its scenario, is from a newer version', async () => {
    await expect(readLink(`2${packed.slice(1)}`)).rejects.toRefuse(/newer Bestcorner/);
    const shared = { city: { id: 'a', name: 'A' }, scenarios: [{ version: 99 }] };
    await expect(readLink(await pack(shared))).rejects.toRefuse(/newer Bestcorner/);
  });

  test('when it is too long, or unpacks to too much', async () => {
    await expect(readLink(`1.${'A'.repeat(MOST_CHARACTERS + 1)}.end`)).rejects.toRefuse(
      /too large/,
    );
    await expect(readLink(byHand(`"${' '.repeat(2e7)}"`))).rejects.toRefuse(/too large/);
  });

  test('when it holds something else', async () => {
    await expect(readLink(byHand('{"scenarios":[]}'))).rejects.toRefuse(/cannot be read/);
  });
});

test('no link is made that could not be opened', async () => {
  const noise = createHash('shake256', { outputLength: MOST_CHARACTERS }).digest('base64');
  for (const description of [noise, ' '.repeat(5e6)])
    expect(await writeLink({ scenarios: [{ ...EVERY_SETTING, description }] })).toBeNull();
});
