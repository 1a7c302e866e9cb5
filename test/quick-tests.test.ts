import { expect, test } from 'vitest';
import { quickTestsWith } from './support/test-files';

test('a test that needs reference data, the built cities or a process is a *.slow.test.ts', () => {
  // This file is found too, which shows that the search works.
  expect(quickTestsWith(/hasShared|public\/cities|child_process/)).toEqual([
    'test/quick-tests.test.ts',
  ]);
});
