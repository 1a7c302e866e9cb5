import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import type { App } from './App';
import { expect, test } from './test';

export const menuItem = (app: App, name: string | RegExp): Locator =>
  app.page.getByRole('menuitem', { name }).first();

export const messages = (app: App): Locator => app.page.getByRole('log', { name: 'Messages' });

export const group = (app: App, name: string): Locator =>
  app.page.getByRole('group', { name, exact: true });

export async function chooseFrom(app: App, menu: string, item: string | RegExp): Promise<void> {
  await app.button(menu).click();
  await menuItem(app, item).click();
}

/** Answers the file dialog that `open` brings up. Anything but text or bytes is written as JSON. */
export async function giveFile(
  app: App,
  open: () => Promise<void>,
  name: string,
  content: string | object,
): Promise<void> {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const buffer = content instanceof Uint8Array ? Buffer.from(content) : Buffer.from(text);
  const chooser = app.page.waitForEvent('filechooser');
  await open();
  await (await chooser).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

export async function openScenario(app: App, scenario: { name: string }): Promise<void> {
  const open = () => chooseFrom(app, 'Scenario actions', 'Open a scenario file');
  await giveFile(app, open, 'a.json', { version: 1, ...scenario });
  await expect(app.button(`Scenario: ${scenario.name}`)).toBeAttached();
  await app.solved();
}

/** The file that `start` downloads. */
export async function saveFile(app: App, start: () => Promise<void>) {
  const waiting = app.page.waitForEvent('download');
  await start();
  const download = await waiting;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, name: download.suggestedFilename(), bytes: readFileSync(path) };
}

/** The item is named with its format, as in "Sites CSV". */
export const exportFile = (app: App, item: string | RegExp) =>
  saveFile(app, () => chooseFrom(app, 'Export', item));

/** Opens the dialog of an export, and waits for its maps. */
export async function openExport(app: App, item: string): Promise<void> {
  await chooseFrom(app, 'Export', item);
  const dialog = app.page.getByRole('dialog');
  await expect(dialog.locator('.still').first()).toBeAttached();
  await expect(dialog.locator('.still:not(:has(.still-marks))')).toHaveCount(0);
}

export const saveExport = (app: App) =>
  saveFile(app, () => app.button(/^Save the (report|picture)$/).click());

export async function exportReport(app: App) {
  await openExport(app, 'Report');
  return saveExport(app);
}

export async function shareLink(app: App): Promise<string> {
  await app.button('Share').click();
  const link = await app.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  return link;
}

/** A polygon's rings on the grid town, from one corner's avenue and street to another's. */
export function blocks(west: number, south: number, east: number, north: number): number[][][] {
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return [corners.map((corner) => corner.map((count) => (count - 1) / 1000))];
}
