import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

/** What a user does in the app, in a user's words. */
export class App {
  readonly result: Locator;
  readonly search: Locator;

  constructor(readonly page: Page) {
    this.result = page.getByRole('region', { name: 'Best site', exact: true, includeHidden: true });
    this.search = page.getByRole('searchbox', { name: 'Search places' });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async open(address = './'): Promise<void> {
    await this.page.goto(address);
    await this.solved();
  }

  /** Waits until the answer on show is that of the newest edit. */
  async solved(): Promise<void> {
    await expect(this.result).toHaveAttribute('aria-busy', 'false');
  }

  async saved(): Promise<void> {
    await expect(this.page.getByRole('banner')).toHaveAttribute('data-saved', 'true');
  }

  /** Waits until every map on the page has drawn all that it was given. */
  async drawn(): Promise<void> {
    await expect(this.page.locator('.map-zoom').first()).toBeAttached();
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await expect(this.page.locator('.map-canvas:not([data-idle])')).toHaveCount(0);
  }

  async openExample(name: string): Promise<void> {
    await this.button(/^Scenario: /).click();
    await this.page.getByRole('menuitem', { name }).click();
    await expect(this.button(`Scenario: ${name}`)).toBeVisible();
    await this.solved();
  }

  async startAfresh(): Promise<void> {
    await this.button('Start afresh').click();
    await this.solved();
  }

  /** Tags everything that a search finds under its first heading: a category, a brand or the results. */
  async tagAll(words: string, tag: 'positive' | 'negative' | 'reference'): Promise<void> {
    await this.search.fill(words);
    await expect(this.page.locator('.search-results')).toHaveAttribute('aria-busy', 'false');
    await this.button(new RegExp(`^Tag all .* as ${tag}$`))
      .first()
      .click();
    await this.search.clear();
    await this.solved();
  }

  /** How many places carry a tag. */
  tagCount(tag: 'Positive' | 'Negative' | 'Reference'): Locator {
    return this.page
      .getByRole('group', { name: tag, exact: true, includeHidden: true })
      .locator('.tag-count');
  }

  /** The best site's street and cross street. */
  get corner(): Locator {
    return this.result.locator('.best-corner');
  }

  async chooseCity(name: string): Promise<void> {
    await this.button(/^City: /).click();
    await this.page.getByRole('menuitemradio', { name }).click();
    await expect(this.button(`City: ${name}`)).toBeVisible();
    await this.solved();
  }

  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page })
      // The app has no frames, so axe needs no second page in which to join their results.
      .setLegacyMode()
      // Every rule still runs, but the elements that pass are not described.
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(
      serious.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
    ).toEqual([]);
  }

  async expectAccessibleInBothThemes(): Promise<void> {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await expect(this.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await this.expectAccessible();
    }
  }
}
