import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { App } from './App';
import { test as base, expect } from './test';

export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export const upload = (name: string, content: string | Uint8Array): Upload => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

/** What a user does on the import screen and in the library of cities. */
export class Importer extends App {
  readonly preview: Locator;
  readonly report: Locator;
  readonly messages: Locator;
  readonly cityMenu: Locator;

  constructor(page: Page) {
    super(page);
    this.preview = page.getByRole('region', { name: 'Preview', exact: true });
    this.report = page.getByRole('region', { name: 'Report' });
    this.messages = page.getByRole('log', { name: 'Messages' });
    this.cityMenu = this.button(/^City: /);
  }

  async visit(): Promise<void> {
    await this.page.goto('./#/import');
  }

  private async answerChooser(ask: () => Promise<void>, files: Upload[] | string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), ask()]);
    await chooser.setFiles(files);
  }

  async add(...files: Upload[] | string[]): Promise<void> {
    await this.answerChooser(() => this.button(/^(Choose|Add) files$/).click(), files);
    await this.previewed();
  }

  async previewed(): Promise<void> {
    const list = this.page.getByRole('region', { name: 'Files' }).getByRole('list');
    await expect(list).toHaveAttribute('aria-busy', 'false');
  }

  row(name: string): Locator {
    return this.page
      .getByRole('region', { name: 'Files' })
      .getByRole('listitem')
      .filter({ hasText: name });
  }

  async look(name: string): Promise<void> {
    await this.row(name).getByRole('button').first().click();
  }

  /** A drop-down, whose name is its value and then its label. */
  select(label: string): Locator {
    return this.button(new RegExp(` ${label}$`));
  }

  async choose(label: string, option: string): Promise<void> {
    await this.select(label).click();
    await this.page.getByRole('option', { name: option, exact: true }).click();
  }

  async tick(label: string | RegExp): Promise<void> {
    await this.page.locator('label').getByText(label).click();
  }

  async startBuild(): Promise<void> {
    await this.button(/^(Build the city|Add to the city)$/).click();
  }

  async build(): Promise<void> {
    await this.startBuild();
    const failure = this.page.getByText('Nothing that you had before was changed');
    await expect(this.report.or(failure)).toBeVisible({ timeout: 200_000 });
    await expect(failure).toHaveCount(0, { timeout: 1 });
  }

  async keep(): Promise<void> {
    await this.button('Keep it and start tagging').click();
    await this.solved();
  }

  /** From the import screen to Plan. */
  async makeCity(...files: Upload[]): Promise<void> {
    await this.visit();
    await this.add(...files);
    await this.build();
    await this.keep();
  }

  async menu(item: string): Promise<void> {
    await this.cityMenu.click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async cities(): Promise<string[]> {
    await this.cityMenu.click();
    const items = this.page.getByRole('menuitemradio');
    await expect(items.first()).toBeVisible();
    const names = await items.allTextContents();
    await this.page.keyboard.press('Escape');
    return names;
  }

  async openCityFile(file: Upload): Promise<void> {
    await this.answerChooser(() => this.menu('Open a city file…'), [file]);
  }

  async download(button: string): Promise<Upload> {
    const [saved] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(button).click(),
    ]);
    return upload(saved.suggestedFilename(), await readFile(await saved.path()));
  }

  async saveCityFile(name: string): Promise<Upload> {
    await this.menu('Manage cities…');
    const file = await this.download(`Save ${name} as a file`);
    await this.button('Close').click();
    return file;
  }

  /** Takes the site's latitude and longitude as the page shows them. */
  async expectBestSite(position: string): Promise<void> {
    await expect(this.result.locator('.best-position')).toHaveText(position);
  }

  async expectTagged(tag: 'Positive' | 'Negative', count: number): Promise<void> {
    const group = this.page.getByRole('group', { name: tag, exact: true, includeHidden: true });
    await expect(group.locator('.tag-count')).toHaveText(String(count));
  }
}

export const test = base.extend<{ importer: Importer }>({
  viewport: { width: 1000, height: 680 },
  importer: async ({ context, page }, run) => {
    // No test may reach a real service, whatever the app does. It would still count as a fault.
    await context.route(/^https:/, (route) => route.abort());
    await run(new Importer(page));
  },
});

export { expect };
