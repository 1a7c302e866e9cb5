import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config';

/** Runs `guides.ts`, which writes the manual's pictures. */
export default defineConfig({
  ...journeys,
  testDir: '.',
  testMatch: 'guides.ts',
  // The app shows how long a search took, and a second browser would slow it.
  workers: 1,
  outputDir: '../../test-results',
  webServer: { ...journeys.webServer, cwd: '../..' },
});
