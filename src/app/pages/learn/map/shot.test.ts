import { expect, test } from 'vitest';
import { SPEEDS } from '../lesson/pace';
import { sceneAt } from './shot';

const stops = Array.from({ length: 3001 }, (_, stop) => 3 * stop);

test.each(SPEEDS)(
  'at %d a second, a view holds its steps and lasts two seconds or more',
  (speed) => {
    const scenes = stops.slice(1).map((step) => [step, ...sceneAt({ stops, speed }, step)]);
    expect(scenes.filter(([step, start, end]) => step <= start || step > end)).toEqual([]);
    const views = new Set(scenes.map(([, start]) => start)).size;
    expect(scenes.length / speed / views).toBeGreaterThanOrEqual(2);
  },
);
