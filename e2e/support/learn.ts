import type { Locator } from '@playwright/test';
import type { App } from './App';
import { expect } from './test';

export const region = ({ page }: App, name: string | RegExp): Locator =>
  page.getByRole('region', { name, exact: true });
export const sentence = (app: App): Locator => region(app, 'This step').locator('.learn-sentence');
export const progress = ({ page }: App): Locator => page.getByRole('slider', { name: 'Progress' });
export const currentLine = (app: App): Locator =>
  region(app, 'The algorithm').locator('[aria-current=step]');
export const choose = ({ page }: App, name: string): Promise<void> =>
  page.getByRole('radio', { name, exact: true }).click();

export async function open({ page }: App, address: string): Promise<void> {
  await page.goto(`./#/learn${address}`);
  await expect(page.locator('.learn > [aria-busy=false], .learn-customers')).toBeVisible();
}

export async function press(app: App, key: string, step: number): Promise<void> {
  await app.page.keyboard.press(key);
  await expect(progress(app)).toHaveValue(String(step));
}

export async function linkToHere(app: App): Promise<string> {
  await app.button('Link').click();
  const link = await app.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await app.page.keyboard.press('Escape');
  return link;
}
