import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { OLDEST_BROWSERS } from '../scripts/oldest-browsers';
import { features, firstVersion, tooNewInScript, tooNewInStyles } from './support/compatibility';
import { expect, test } from './support/test';
import { AT_SCHOOL } from './support/towns';

const { chrome, firefox, safari } = OLDEST_BROWSERS;
const NAMED = `Chrome or Edge ${chrome}, Firefox ${firefox}, or Safari or iOS ${safari}`;

const built = (ending: string): string[] =>
  readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`dist/${name}`, 'utf8'));

/** Libraries use these only where the browser has them. */
const GUARDED = [
  'document.startViewTransition',
  'Error.captureStackTrace',
  'Intl.Segmenter',
  'navigator.connection',
  'navigator.userAgentData',
  'new VideoFrame',
  'Symbol.asyncDispose',
  'URL.canParse',
];
/** Methods of the app or of a library, which the language has since given to other objects. */
const NAMESAKES = [
  'adopt',
  'difference',
  'dispose',
  'grow',
  'resize',
  'take',
  'toArray',
  'use',
].map((name) => `.${name}()`);
/** Without these the page only looks plainer. MapLibre's icons set the last three to their defaults. */
const COSMETIC = [
  // A browser without it never anchors a scroll, which is all that we ask for.
  'overflow-anchor',
  'scrollbar-color',
  'scrollbar-width',
  'text-wrap',
  'user-select',
  'baseline-shift',
  'color-rendering',
  'font-variant-position',
];

test('the built scripts name nothing that the oldest browsers lack', () => {
  expect(tooNewInScript('Promise.withResolvers(); a.union(b); new Float16Array')).toHaveLength(3);
  const known = [...GUARDED, ...NAMESAKES];
  expect(tooNewInScript(built('.js').join('\n')).filter((name) => !known.includes(name))).toEqual(
    [],
  );
});

test('nor do the styles', () => {
  expect(tooNewInStyles('@scope{a:popover-open{zoom:1;color:light-dark()}}')).toHaveLength(4);
  expect(
    tooNewInStyles(built('.css').join('\n')).filter((name) => !COSMETIC.includes(name)),
  ).toEqual([]);
});

/** What `check-browser.js` looks for, and how to take each away. */
const SIGNS = [
  [features.css.types.color['color-mix'], 'color-mix'],
  [features.css.selectors.has, ':has'],
  [features.api.CompressionStream, 'CompressionStream'],
] as const;

function takeAway(sign: string): void {
  const { supports } = CSS;
  CSS.supports = (...words) => !words.join().includes(sign) && supports(...words);
  delete window[sign];
}

test('the check draws its line at the versions that the manual names', () => {
  for (const [browser, oldest] of Object.entries(OLDEST_BROWSERS))
    expect(Math.max(...SIGNS.map(([feature]) => firstVersion(feature, browser)))).toBe(oldest);
  expect(readFileSync('docs/hosting.md', 'utf8').replace(/\s+/g, ' ')).toContain(NAMED);
});

for (const [, sign] of SIGNS) {
  test(`a browser without ${sign} is told, and may try the app`, async ({ app, page }) => {
    await page.addInitScript(takeAway, sign);
    await app.open();
    await expect(page.getByRole('alert')).toContainText(NAMED);
    await app.button('Hide this').click();
    await expect(page.getByRole('alert')).toBeHidden();
    await expect(app.corner).toHaveText(AT_SCHOOL);
  });
}

test('a browser that cannot read the app is told too', async ({ app, page, faults }) => {
  parse(readFileSync('dist/check-browser.js', 'utf8'), { ecmaVersion: 5 });
  await page.addInitScript(() => void delete window.CSS);
  await page.route('**/assets/index-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'syntax of a later year' }),
  );
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText(NAMED);
  await app.expectAccessible();
  expect(faults.splice(0)).toEqual([expect.stringMatching(/^Page error/)]);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the check still runs', async ({ page, context }) => {
    await page.goto('./#/import');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await context.setOffline(true);
    await page.addInitScript(takeAway, ':has');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(NAMED);
  });
});
