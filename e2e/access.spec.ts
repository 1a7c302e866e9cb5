import type { Locator } from '@playwright/test';
import { saveFile } from './support/decisions';
import { locate } from './support/map';
import { expect, test } from './support/test';
import { AT_CINEMAS, AT_SCHOOL } from './support/towns';

const MOST_TABS = 80;

async function tabTo(target: Locator): Promise<void> {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

test('the owner’s journey works by keyboard alone, and each result is announced', async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  const activate = async (target: Locator) => {
    await tabTo(target);
    await keyboard.press('Enter');
  };
  const announced = page.getByRole('status', { name: 'Newest result' });
  await app.open();
  await activate(app.button('Start afresh'));
  await expect(announced).toContainText('No best site yet');

  await keyboard.press('/');
  await keyboard.type('cinema');
  await activate(app.button('Tag all 3 of Cinema as positive'));
  await expect(announced).toHaveText(/^Best site: (Street 8 at Avenue 9|Avenue 9 at Street 8)/);

  await keyboard.press('/');
  await keyboard.press('Escape');
  await keyboard.type('school');
  const row = app.button(/^École du Parc/);
  await activate(row);
  await activate(app.button('Tag this place as positive'));
  await tabTo(page.getByRole('textbox', { name: 'Influence' }));
  await keyboard.type('10\n');
  await expect(announced).toHaveText(/(Street|Avenue) 3 at/);
  await keyboard.press('Escape');
  await expect(row.first()).toBeFocused();
  await keyboard.press('Control+z');
  await expect(app.corner).toHaveText(AT_CINEMAS);

  await activate(app.button('Test an address'));
  await keyboard.press('Enter');
  const tested = page.getByRole('group', { name: 'Tested address' }).getByRole('status');
  await expect(tested).toContainText('worse');
  const before = await tested.textContent();
  await tabTo(app.button(/^Tested address/));
  for (let presses = 0; presses < 8; presses++) await keyboard.press('ArrowUp');
  await expect(tested).not.toHaveText(before!);

  await activate(app.button('Add a place'));
  await keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Place: My place 1' })).toBeFocused();
});

test('a report and a picture are framed and saved by keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  await app.open();
  await app.drawn();
  for (const [item, map, ending] of [
    [0, 'Close-up', 'by-keyboard-report.html'],
    [1, 'Map for the picture', '-map.png'],
  ] as const) {
    await tabTo(app.button('Export'));
    await keyboard.press('Enter');
    for (let step = 0; step < item; step++) await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    const scale = page.getByRole('dialog').locator('.map-scale').last();
    const before = await scale.innerText();
    await tabTo(page.getByRole('region', { name: map }));
    await keyboard.press('-');
    await expect(scale).not.toHaveText(before);
    await tabTo(page.getByRole('textbox', { name: 'Title' }));
    await keyboard.type('By keyboard');
    await tabTo(app.button(/^Save the/));
    expect((await saveFile(app, () => keyboard.press('Enter'))).name).toContain(ending);
    await expect(app.button('Export')).toBeFocused();
  }
});

test('a dialog that opens from a menu returns the focus, however late the next frame is', async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  await app.open();
  await app.drawn();
  await tabTo(app.button('Export'));
  await keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Report…' })).toBeFocused();

  // As on a slow device, the dialog's code arrives before another frame is drawn.
  const resume = await page.evaluateHandle(() => {
    const request = window.requestAnimationFrame;
    const held: FrameRequestCallback[] = [];
    window.requestAnimationFrame = (callback) => -held.push(callback);
    return () => {
      window.requestAnimationFrame = request;
      for (const callback of held) callback(performance.now());
    };
  });
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: /report/i })).toBeVisible();
  await resume.evaluate((run) => run());

  await app.button('Close').press('Enter');
  await expect(app.button('Export')).toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the owner’s journey works by touch', async ({ app, page }) => {
    await app.open();
    await expect(app.corner).toBeInViewport();
    await page.getByRole('radio', { name: 'Places' }).tap();
    await app.button('Start afresh').tap();
    await app.drawn();
    const school = await locate(app, 'École du Parc');

    // A finger lands a little off.
    await page.touchscreen.tap(school.x + 8, school.y + 8);
    await app.button('Tag this place as positive').tap();
    await app.button('Close').tap();
    await expect(page.locator('.sheet-answer')).toHaveText(AT_SCHOOL);

    await app.search.tap();
    await page.keyboard.type('cinema');
    await app.button('Tag all 3 of Cinema as positive').tap();
    await app.button('Clear search').tap();
    await page.getByRole('radio', { name: 'Result' }).tap();
    await expect(app.corner).toHaveText(AT_CINEMAS);
    await app.button('Raise the panel').tap();
    await expect(page.getByRole('list', { name: 'Pulls' })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await app.expectAccessible();
  });

  test('the tools have names, the legend opens, and a search fills the screen', async ({
    app,
    page,
  }) => {
    await app.open();
    const tools = page.getByRole('group', { name: 'Map tools' });
    await expect(tools).toHaveText(
      /Positive\s*Negative\s*Reference\s*Add a place\s*Test an address/,
      { useInnerText: true },
    );
    await expect(tools).toBeInViewport({ ratio: 1 });
    await app.button('Legend').tap();
    await expect(page.getByRole('group', { name: 'Legend' })).toContainText(/Best site.*Be near/);
    await app.expectAccessible();
    await page.keyboard.press('Escape');

    await page.getByRole('radio', { name: 'Places' }).tap();
    await app.search.fill('cinema');
    await expect(page.locator('.search-results li').nth(3)).toBeInViewport({ ratio: 1 });
    await app.search.fill('Avenue 11');
    await app.button(/^Avenue 11/).tap();
    await expect(tools).toBeVisible();
  });

  test('a tested pin stays clear of the toolbar, and a warning shows from either tab', async ({
    app,
    page,
  }) => {
    await app.open();
    await expect(page.locator('.sheet-scenario')).toContainText('By the school');
    await app.button('Test an address').tap();
    await app.drawn();
    await page.touchscreen.tap(200, 290);
    await expect(page.getByRole('group', { name: 'Tested address' })).toContainText('worse');
    await app.drawn();
    const tools = await page.getByRole('group', { name: 'Map tools' }).boundingBox();
    const pin = await app.button(/^Tested address/).boundingBox();
    expect(pin.y).toBeGreaterThan(tools.y + tools.height);

    await page.getByRole('radio', { name: 'Places' }).tap();
    await app.tagAll('cinema', 'negative');
    await expect(page.locator('.sheet-answer')).toContainText('See Result');
  });
});
