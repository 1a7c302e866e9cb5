import type { Page } from '@playwright/test';

/**
 * Swings a slider's thumb to and fro once a second, with a move in every frame. Counts the frames, and
 * the edits, pins and tints that the app marked meanwhile.
 */
export async function swing(
  page: Page,
  name: RegExp | string,
  swings: { pixels: number; seconds: number },
): Promise<number[]> {
  const thumb = page.locator('.slider-thumb', { has: page.getByRole('slider', { name }) });
  await thumb.scrollIntoViewIfNeeded();
  return thumb.evaluate(async (element, { pixels, seconds }) => {
    const { x, y } = element.getBoundingClientRect();
    const started = performance.now();
    const pointer = { bubbles: true, pointerId: 1, pointerType: 'mouse', clientY: y };
    element.dispatchEvent(new PointerEvent('pointerdown', { ...pointer, clientX: x }));
    let frames = 0;
    for (let time = 0; time < seconds; time = (performance.now() - started) / 1000, frames++) {
      const clientX = x + pixels * Math.sin(2 * Math.PI * time);
      element.dispatchEvent(new PointerEvent('pointermove', { ...pointer, clientX }));
      await new Promise(requestAnimationFrame);
    }
    const marks = ['edit', 'pin', 'tint'].map((mark) =>
      performance.getEntriesByName(`bestcorner:${mark}`).filter((one) => one.startTime > started),
    );
    element.dispatchEvent(new PointerEvent('pointerup', { ...pointer, clientX: x }));
    return [frames, ...marks.map(({ length }) => length)];
  }, swings);
}
