import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '@playwright/test';
import type { Point } from '../../../src/engine/network/types';
import type { Driver } from './Driver';

interface Target {
  selector: string;
  /** A pattern for its label or its text. */
  name: string;
}

/** Runs in the page. The middle of a control, once it is in view, at rest and uncovered. */
async function findControl({ selector, name }: Target): Promise<Point | null> {
  const control = [...document.querySelectorAll<HTMLInputElement>(selector)].find((each) =>
    RegExp(name).test(
      (each.getAttribute('aria-label') ?? (each.labels?.[0] ?? each).textContent).trim(),
    ),
  );
  if (!control || control.disabled) return null;
  control.scrollIntoView({ block: 'nearest' });
  const before = control.getBoundingClientRect();
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const { x, y, width, height } = control.getBoundingClientRect();
  const middle = { x: x + width / 2, y: y + height / 2 };
  const isFree = control.contains(document.elementFromPoint(middle.x, middle.y));
  return isFree && x === before.x && y === before.y ? middle : null;
}

/** Runs in the page. The share of pixels in the map's middle that differ from the next one. */
async function detailOfMap(png: string): Promise<number> {
  const bytes = Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { x, y, width, height } = document.querySelector('.map-canvas').getBoundingClientRect();
  const { data } = pen.getImageData(x + width / 4, y + height / 4, width / 2, height / 2);
  const pixels = new Uint32Array(data.buffer);
  return pixels.filter((pixel, at) => pixel !== pixels[at + 1]).length / pixels.length;
}

/** What an owner does in the app, with a real pointer and keyboard, in any driver's browser. */
export class Owner {
  constructor(readonly browser: Driver) {}

  /** The text of all that matches, to be waited on. */
  sees(selector: string) {
    const read = (all: string): string =>
      Array.from(document.querySelectorAll(all), ({ textContent }) => textContent).join(' ');
    return expect.poll(() => this.browser.evaluate(read, selector), selector);
  }

  async press(name: string | RegExp, selector = 'button'): Promise<void> {
    const target = { selector, name: typeof name === 'string' ? `^${name}$` : name.source };
    let middle: Point | null;
    const find = async () => (middle = await this.browser.evaluate(findControl, target));
    await expect.poll(find, `${selector} ${name}`).toBeTruthy();
    await this.browser.click(middle);
  }

  async fill(label: string, text: string): Promise<void> {
    await this.press(label, 'input');
    await this.browser.evaluate(() => (document.activeElement as HTMLInputElement).select());
    await this.browser.type(text);
  }

  private async waitFor(selector: string): Promise<void> {
    const isThere = (wanted: string): boolean => document.querySelector(wanted) !== null;
    await expect.poll(() => this.browser.evaluate(isThere, selector), selector).toBe(true);
  }

  solved = (): Promise<void> => this.waitFor('[aria-label="Best site"][aria-busy="false"]');
  saved = (): Promise<void> => this.waitFor('header[data-saved="true"]');
  drawn = (): Promise<void> => this.waitFor('.map-canvas[data-idle]');

  /** Waits until the map has taken the new size, so that `drawn` speaks of that. */
  async narrowWindow(): Promise<void> {
    await this.browser.resize(390, 844);
    const gap = (): number =>
      innerWidth < 600 ? innerWidth - document.querySelector('canvas')?.clientWidth : NaN;
    await expect.poll(() => this.browser.evaluate(gap), 'the map fills the width').toBe(0);
  }

  async tagFirst(words: string, tag: 'positive' | 'negative'): Promise<void> {
    await this.fill('Search places', words);
    await this.waitFor('.search-results[aria-busy="false"]');
    await this.press(new RegExp(`^Tag .* as ${tag}$`));
  }

  async addFile(path: string): Promise<void> {
    await this.waitFor('input[type=file]');
    await this.browser.upload(path);
    await this.sees('[aria-label="Files"] [aria-busy="false"]').toContain(basename(path));
    await this.drawn();
  }

  /** Pins and labels alone give about 1%, and a city's streets many times that. */
  async expectStreetsOnMap(): Promise<void> {
    await this.drawn();
    const detail = async () => this.browser.evaluate(detailOfMap, await this.browser.screenshot());
    await expect.poll(detail, 'the streets are drawn').toBeGreaterThan(0.1);
  }

  /** It ends with a fault of its own, which shows that any earlier one would have been noted. */
  async expectNoFaults(): Promise<void> {
    const faults = await this.browser.evaluate(() => {
      console.error('The end');
      return sessionStorage.getItem('faults');
    });
    expect(faults).toBe('The end\n');
  }

  async keepScreenshot(name: string): Promise<void> {
    writeFileSync(test.info().outputPath(`${name}.png`), await this.browser.screenshot(), 'base64');
  }
}
