import { describe, expect, test } from 'vitest';
import { FIXTURE_LINK } from '../../../../test/support/every-setting';
import { readLink } from './link';

const packed = FIXTURE_LINK.replace('#/share/', '');

describe('a link is refused with its cause', () => {
  test('wherever it is cut', async () => {
    for (let length = 0; length < packed.length - '.end'.length; length++)
      await expect(readLink(packed.slice(0, length))).rejects.toRefuse(/cut short/);
  });

  test('whichever character is changed', async () => {
    // The last character of base64 has bits to spare.
    for (let at = 2; at < packed.length - '.end'.length - 1; at++) {
      const changed = packed.slice(0, at) + (packed[at] === 'A' ? 'z' : 'A') + packed.slice(at + 1);
      await expect(readLink(changed)).rejects.toRefuse(/was changed/);
    }
  });
});
