import { serve } from '../src/cli/serve';
import { Checkout } from './support/checkout';
import { test as base, expect } from './support/test';
import { AT_SCHOOL } from './support/towns';

const KERNEL = 'src/engine/kernel/assembly/kernel.ts';

const test = base.extend<{ checkout: Checkout }>({
  serviceWorkers: 'allow',
  checkout: async ({ context }, run) => {
    const checkout = new Checkout();
    await run(checkout);
    await context.close();
    await checkout.remove();
  },
});

test('npm run dev follows changes to the app, the workers and the kernel', async ({
  app,
  page,
  checkout,
}) => {
  const nextWorker = () => page.waitForEvent('worker', (worker) => /plan\.ts/.test(worker.url()));

  await test.step('it takes over from a release that was served on its port', async () => {
    const release = await serve({ port: 0 });
    await app.open(release.url);
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null))
      .toBe(true);
    await page.goto('about:blank');
    await release.close();
    expect(await checkout.serve(new URL(release.url).port)).toBe(release.url);
    const source = page.waitForResponse(
      (response) => response.url() === release.url && !response.fromServiceWorker(),
    );
    await Promise.all([nextWorker(), page.goto(release.url)]);
    expect((await source).headers()['content-security-policy']).toContain("default-src 'self'");
    await expect(app.corner).toHaveText(AT_SCHOOL);
    await app.drawn();
  });

  await test.step('a component changes without a reload', async () => {
    await app.search.fill('cinema');
    checkout.reword('Search places', 'Seek places');
    await expect(page.getByRole('searchbox', { name: 'Seek places' })).toHaveValue('cinema');
  });

  await test.step('a worker starts again with the engine’s new code', async () => {
    const started = nextWorker();
    checkout.edit('src/engine/plan/planner.ts', (code) => `${code}self.edited = true;`);
    const worker = await started;
    await expect.poll(() => worker.evaluate(() => self.edited)).toBe(true);
    await app.solved();
  });

  await test.step('a kernel that does not compile is reported, and a mended one is loaded', async () => {
    const overlay = page.locator('vite-error-overlay');
    checkout.edit(KERNEL, (code) => `${code}export function added(): i32 { return missing; }`);
    await expect(overlay.locator('.message')).toContainText("Cannot find name 'missing'");
    const loaded = page.waitForResponse(/simd-binary/);
    checkout.edit(KERNEL, (code) => code.replace('return missing;', 'return 1;'));
    const [, binary] = /SIMD_BINARY = "(.*)"/.exec(await (await loaded).text())!;
    const exported = WebAssembly.Module.exports(
      new WebAssembly.Module(Buffer.from(binary, 'base64')),
    );
    expect(exported).toContainEqual({ name: 'added', kind: 'function' });
    await expect(app.corner).toHaveText(AT_SCHOOL);
    await expect(overlay).toHaveCount(0);
  });
});
