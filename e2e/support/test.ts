import { type BrowserContext, test as base, expect } from '@playwright/test';
import { App } from './App';
import { skipPainting } from './painting';
import { serveTowns } from './towns';

/** Collects what must never happen in a browser profile: outside requests, errors and policy violations. */
function watchForFaults(context: BrowserContext, faults: string[]): void {
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && hostname !== '127.0.0.1')
      faults.push(`Outside request: ${request.url()}`);
  });
  context.on('weberror', (fault) =>
    faults.push(`Page error: ${fault.error().stack ?? fault.error()}`),
  );
  context.on('console', (message) => {
    const text = message.text();
    // The browser logs every failed request, and tests make some fail on purpose.
    if (message.type() === 'error' && !text.startsWith('Failed to load resource'))
      faults.push(`Console error: ${text}`);
  });
}

interface Fixtures {
  /** Gridton stands in for the site's cities, unless a test is about those. */
  cities: 'gridton' | 'served';
  /** A test that provokes a fault on purpose takes it out of here before it ends. */
  faults: string[];
  app: App;
  /** Someone else's browser, which has never seen the app. */
  otherUser: App;
}

async function prepare(context: BrowserContext, cities: Fixtures['cities'], faults: string[]) {
  watchForFaults(context, faults);
  await skipPainting(context);
  if (cities === 'gridton') await serveTowns(context);
}

export const test = base.extend<Fixtures>({
  cities: ['gridton', { option: true }],
  faults: [
    async ({ context, cities }, run) => {
      const faults: string[] = [];
      await prepare(context, cities, faults);
      await run(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  app: ({ page }, run) => run(new App(page)),
  otherUser: async ({ browser, cities, faults }, run) => {
    const context = await browser.newContext();
    await prepare(context, cities, faults);
    await run(new App(await context.newPage()));
    await context.close();
  },
});

export { expect };
