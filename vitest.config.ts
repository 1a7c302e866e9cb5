import { defineConfig } from 'vitest/config';
import { quickTestsWith, TEST_FOLDERS } from './test/support/test-files.ts';

const ALL = `{${TEST_FOLDERS}}/**/*.test.{ts,tsx}`;
const SLOW = `{${TEST_FOLDERS}}/**/*.slow.test.{ts,tsx}`;
/** Mocks and the app's stores live in modules. Every other file reuses what is already imported. */
const isolated = quickTestsWith(/\bvi\.(mock|doMock|stub)|\/app\//);

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      { name: 'slow', include: [SLOW] },
      { name: 'quick', include: [ALL], exclude: [SLOW, ...isolated], isolate: false },
      { name: 'isolated', include: isolated },
    ].map((test) => ({ extends: true, test })),
  },
});
