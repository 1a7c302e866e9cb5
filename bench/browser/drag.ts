import type { Browser } from '@playwright/test';
import { App } from '../../e2e/support/App';
import { skipPainting } from '../../e2e/support/painting';
import { swing } from '../../e2e/support/swing';
import { table } from '../experiments/report/page';
import { figure } from '../search/tables';

const SECONDS = 5;

/** How often the answer follows a slider, in the café that a first visit opens on. */
export async function measureDrags(browser: Browser, url: string): Promise<string> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  await skipPainting(context);
  const app = new App(await context.newPage());
  await app.open(url);
  await app.button(/^Change the tags on/).click();
  const rows: string[][] = [];
  for (const [label, name, pixels] of [
    ['Bus stops, the largest category', /^Bus stop/, 60],
    ['The reach, around 500 m', 'Reach', 70],
  ] as const) {
    await app.drawn();
    const counts = await swing(app.page, name, { pixels, seconds: SECONDS });
    rows.push([label, ...counts.map((count) => figure(count / SECONDS))]);
    await app.solved();
  }
  await context.close();
  return table(['Each second', 'Frames', 'Edits', 'New pins', 'New tints'], rows);
}
