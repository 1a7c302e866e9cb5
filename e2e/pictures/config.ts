import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config';

/** Runs `guides.ts`, which writes the manual's pictures. */
export default defineConfig({
  ...journeys,
  testDir: '.',
  testMatch: 'guides.ts',
  outputDir: '../../test-results',
  webServer: { ...journeys.webServer, cwd: '../..' },
});
