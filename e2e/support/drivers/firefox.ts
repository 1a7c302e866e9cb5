import { launch } from 'puppeteer-core';
import type { Driver, Surroundings } from './Driver';

/** Puppeteer turns off most background services. The proxy stops any that are left. */
const preferences = (deadEnd: number) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': deadEnd,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': deadEnd,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'network.connectivity-service.enabled': false,
  'network.captive-portal-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'dom.push.connection.enabled': false,
  // The user says no to lasting storage. Firefox would otherwise wait for their answer.
  'dom.storageManager.prompt.testing': true,
  'dom.storageManager.prompt.testing.allow': false,
  'ui.prefersReducedMotion': 1,
  'webgl.force-enabled': true,
});

export async function startFirefox({
  program,
  env,
  deadEnd,
  atEnd,
}: Surroundings): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: program,
    // Without a window, Firefox on Linux has no WebGL.
    headless: false,
    // Otherwise a release ignores the preference for its server of settings.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: preferences(deadEnd),
    timeout: 120_000,
  });
  atEnd(() => browser.close());
  const [page] = await browser.pages();
  page.setDefaultTimeout(120_000);
  return {
    version: await browser.version(),
    open: async (address) => void (await page.goto(address)),
    reload: async () => void (await page.reload()),
    evaluate: (work, input) => page.evaluate(work, input),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    upload: async (path) => (await page.$('input[type=file]')).uploadFile(path),
    resize: (width, height) =>
      page.setViewport({ width, height }).catch((error: Error) => {
        // Firefox 140 takes the size, but does not know the command that Puppeteer sends with it.
        if (!error.message.includes('setScreenOrientationOverride')) throw error;
      }),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
  };
}
