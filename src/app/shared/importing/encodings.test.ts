import { expect, it } from 'vitest';
import { NAMES_IN_CODE_PAGES } from '../../../../test/support/code-pages';
import { readingsOf } from './encodings';

it.each(NAMES_IN_CODE_PAGES)('offers $name as $encoding', ({ name, encoding, bytes }) => {
  expect(readingsOf([...bytes])).toContainEqual({ encoding, line: name });
});

it('leaves out a code page that has no letter for a byte', () => {
  const offered = readingsOf([0x41, 0x8d, 0x2c]).map(({ encoding }) => encoding);
  expect(offered).toContain('windows-1250');
  expect(offered).not.toContain('windows-1252');
});
