import type { Locator, Page } from '@playwright/test';
import type { Point } from '../../src/engine/network/types';
import type { App } from './App';

export async function middleOf(element: Locator): Promise<Point> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function tipOf(pin: Locator): Promise<Point> {
  const { x, y, width, height } = (await pin.boundingBox())!;
  return { x: x + width / 2, y: y + height };
}

/** Where a place is on the screen, found as a user would: by pointing at it in the search results. */
export async function locate(app: App, name: string): Promise<Point> {
  await app.search.fill(name);
  await app.page.getByRole('list', { name: 'Places found' }).getByRole('button').first().focus();
  // On a phone the map shrinks around its middle while the results are open.
  const middleOfMap = () => app.drawn().then(() => middleOf(app.page.locator('.map-canvas')));
  const before = await middleOfMap();
  const { x, y } = await middleOf(app.page.locator('.place-ring', { hasText: name }));
  await app.search.clear();
  return { x, y: y + (await middleOfMap()).y - before.y };
}

const mercator = ({ x, y }: Point): Point => ({
  x: (x * Math.PI) / 180,
  y: Math.asinh(Math.tan((y * Math.PI) / 180)),
});

/** The map's projection, worked out from two places whose positions on the screen are known. */
export function screenProjection([a, b]: { place: Point; screen: Point }[]): (
  point: Point,
) => Point {
  const [from, to] = [mercator(a.place), mercator(b.place)];
  const scale =
    Math.hypot(b.screen.x - a.screen.x, b.screen.y - a.screen.y) /
    Math.hypot(to.x - from.x, to.y - from.y);
  return (point) => ({
    x: a.screen.x + scale * (mercator(point).x - from.x),
    y: a.screen.y - scale * (mercator(point).y - from.y),
  });
}

/** The median brightness, from 0 to 255, of a small square of the screen around each point. */
export async function brightnessAt(page: Page, points: Point[]): Promise<number[]> {
  const png = (await page.screenshot()).toString('base64');
  return page.evaluate(
    async ({ encoded, at }) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))]),
      );
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      pen.drawImage(image, 0, 0);
      return at.map(({ x, y }) => {
        const greens = pen
          .getImageData(x - 5, y - 5, 10, 10)
          .data.filter((_, index) => index % 4 === 1);
        return greens.sort()[greens.length / 2];
      });
    },
    { encoded: png, at: points },
  );
}
