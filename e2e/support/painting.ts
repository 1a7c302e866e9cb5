import type { BrowserContext, Page } from '@playwright/test';

declare global {
  interface Window {
    paintsMaps?: boolean;
  }
}

/**
 * Painting a map in software costs more than the rest of a journey, and few tests look at it. So
 * WebGL's last step is left out. The map still loads, lays out, takes clicks and places its pins.
 */
export async function skipPainting(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    for (const name of ['drawArrays', 'drawElements'] as const) {
      const draw = prototype[name];
      prototype[name] = function (...details: number[]) {
        if (window.paintsMaps) Reflect.apply(draw, this, details);
      };
    }
  });
}

/** Has this page paint its maps, as a user's does. Call it before the page opens. */
export async function paintMaps(page: Page): Promise<void> {
  await page.addInitScript(() => void (window.paintsMaps = true));
}

/** Has an open page paint the frames that its maps draw during `look`, and no others. */
export async function whilePainting<Seen>(page: Page, look: () => Promise<Seen>): Promise<Seen> {
  await page.evaluate(() => void (window.paintsMaps = true));
  const seen = await look();
  await page.evaluate(() => void (window.paintsMaps = false));
  return seen;
}
