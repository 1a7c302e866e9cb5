import type { Browser, Page } from '@playwright/test';
import { App } from '../../e2e/support/App';
import { middleOf } from '../../e2e/support/map';
import { table } from '../experiments/report/page';
import { figure, withSpread } from '../search/tables';
import { spreadOf } from '../search/timing';
import { QUERIES } from '../search/trial';

/** Tagging these as well brings the burger restaurant to over 1,000 places. */
const LARGE_CATEGORIES = ['Restaurant', 'Pharmacy', 'Supermarket', 'Convenience'];

async function openApp(browser: Browser, url: string): Promise<App> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  const app = new App(await context.newPage());
  await app.page.goto(url);
  await lastMark(app.page, 'bestcorner:first-answer');
  return app;
}

async function lastMark(page: Page, name: string, after = 0): Promise<number> {
  const mark = await page.waitForFunction(
    ([wanted, since]) =>
      performance.getEntriesByName(wanted).find(({ startTime }) => startTime > since)?.startTime,
    [name, after] as const,
    { polling: 250 },
  );
  return (await mark.jsonValue())!;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** The thread's own processor time, in microseconds. */
  tdur?: number;
}

/** By processor time, which leaves out waiting for a core that software drawing has taken. */
function longestTask(trace: Buffer): number {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const main = events.find(({ name }) => name === 'bestcorner:pin')!;
  return events
    .filter(({ pid, tid }) => pid === main.pid && tid === main.tid)
    .reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0);
}

/** Tags a category again and again. Redo would not do, for the worker still has the plan that it leads to. */
async function measureClicks(
  browser: Browser,
  app: App,
  category: string,
): Promise<{ toPin: number[]; longest: number[] }> {
  const { page } = app;
  const toPin: number[] = [];
  const longest: number[] = [];
  await app.search.fill(category);
  for (let click = -3; click < QUERIES; click++) {
    await app.button('Undo').click();
    await app.solved();
    await app.drawn();
    // Playwright's searches of the page run on its main thread, so they stay out of the trace.
    const at = await middleOf(app.button(/^Tag all .* as positive$/).first());
    const watch = await page.evaluateHandle(() => {
      const seen = { clickedAt: 0 };
      addEventListener('pointerup', (event) => (seen.clickedAt = event.timeStamp), {
        once: true,
        capture: true,
      });
      return seen;
    });
    await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
    await page.mouse.click(at.x, at.y);
    const { clickedAt } = await watch.jsonValue();
    const pinnedAt = await lastMark(page, 'bestcorner:pin', clickedAt);
    await page.waitForFunction(
      () =>
        document.querySelector('.map-canvas[data-idle]') &&
        document.querySelector('[data-saved=true]'),
      null,
      { polling: 500 },
    );
    const trace = await browser.stopTracing();
    if (click < 0) continue;
    toPin.push(pinnedAt - clickedAt);
    longest.push(longestTask(trace));
  }
  await app.search.clear();
  return { toPin, longest };
}

/** What a user waits for in the built app, at `url`. */
export async function measureInPage(browser: Browser, url: string): Promise<string> {
  const openings: number[] = [];
  for (let visit = 0; visit < QUERIES; visit++) {
    const { page } = await openApp(browser, url);
    openings.push(await lastMark(page, 'bestcorner:first-answer'));
    await page.context().close();
  }
  const rows = [['From opening the page to the first answer', withSpread(spreadOf(openings)), '']];

  const app = await openApp(browser, url);
  await app.openExample('A burger restaurant');
  for (const categories of [['Theatre'], [...LARGE_CATEGORIES, 'Museum']]) {
    for (const category of categories) await app.tagAll(category, 'positive');
    const { toPin, longest } = await measureClicks(browser, app, categories.at(-1)!);
    const [positives] = /\d[\d,]*/.exec(
      await app
        .button(/^Positive/)
        .first()
        .innerText(),
    )!;
    rows.push([
      `From a click to the new pin, ${positives} positive places`,
      withSpread(spreadOf(toPin)),
      `${withSpread(spreadOf(longest))}, at most ${figure(Math.max(...longest))}`,
    ]);
  }
  await app.page.context().close();
  return table(['Wait', 'Time, ms', 'Longest main-thread task, ms (target: 50)'], rows);
}
