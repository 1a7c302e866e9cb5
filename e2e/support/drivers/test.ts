import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { findOtherBrowser, whyMissing } from '../../../scripts/setup/other-browsers.mjs';
import { replyWith, startMockServer } from '../../../test/support/mock-server';
import type { Driver, Surroundings } from './Driver';
import { startFirefox } from './firefox';
import { Owner } from './Owner';
import { startScreen } from './processes';
import { serveWatchedSite } from './watchedSite';
import { startWebKit } from './webkit';

const STARTERS = { Firefox: startFirefox, WebKit: startWebKit };
type Name = keyof typeof STARTERS;

/** A screen and a home of its own, and no desktop services, which would outlive the test. */
async function linuxEnvironment(atEnd: Surroundings['atEnd']): Promise<NodeJS.ProcessEnv> {
  const HOME = mkdtempSync(join(tmpdir(), 'bestcorner-'));
  atEnd(() => rmSync(HOME, { recursive: true, force: true, maxRetries: 5 }));
  return {
    PATH: process.env.PATH,
    HOME,
    DISPLAY: await startScreen(atEnd),
    LANG: 'C.UTF-8',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
}

async function start(name: Name, atEnd: Surroundings['atEnd']): Promise<Driver> {
  const program = findOtherBrowser(name);
  if (!program) throw new Error(whyMissing(name));
  const proxy = await startMockServer(replyWith(403));
  atEnd(proxy.close);
  const env = process.platform === 'linux' ? await linuxEnvironment(atEnd) : process.env;
  return STARTERS[name]({ program, env, deadEnd: Number(new URL(proxy.url).port), atEnd });
}

function skipUnlessRequired(name: Name, error: Error): never {
  if (process.env.BESTCORNER_REQUIRE_BROWSERS) throw error;
  console.warn(`Skipping the journey in ${name}: ${error.message}`);
  return base.skip(true, error.message);
}

export const test = base.extend<{ otherBrowser: Name; owner: Owner }>({
  otherBrowser: ['Firefox', { option: true }],
  async owner({ otherBrowser: name }, run) {
    const undoings: (() => unknown)[] = [];
    try {
      const driver = await start(name, (undo) => undoings.unshift(undo)).catch((error) =>
        skipUnlessRequired(name, error),
      );
      console.log(`Running in ${driver.version}`);
      const site = await serveWatchedSite(test.info().outputPath('site'));
      undoings.push(site.close);
      await driver.resize(1280, 800);
      await driver.open(site.url);
      const owner = new Owner(driver);
      await run(owner);
      if (test.info().status === 'failed') await owner.keepScreenshot('failure');
    } finally {
      // One that fails, as after a crash, must not keep the rest from running.
      for (const undo of undoings) await Promise.resolve().then(undo).catch(console.warn);
    }
  },
});
