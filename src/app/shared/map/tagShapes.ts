import type { Tag } from '../../../engine/scenario/tags';

/** SVG paths in a box of 24: a filled body, and a stroked sign on it. Map and lists share them. */
export const TAG_SHAPES: Record<Tag, { body: string; sign: string }> = {
  positive: { body: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Z', sign: 'M12 8v8M8 12h8' },
  negative: {
    body: 'M10.6 2.2a2 2 0 0 1 2.8 0l8.4 8.4a2 2 0 0 1 0 2.8l-8.4 8.4a2 2 0 0 1-2.8 0l-8.4-8.4a2 2 0 0 1 0-2.8Z',
    sign: 'M8 12h8',
  },
  reference: {
    body: 'm12 2 3 6.4 7 .9-5.1 4.9 1.3 6.9-6.2-3.4-6.2 3.4 1.3-6.9L2 9.3l7-.9Z',
    sign: '',
  },
  mine: {
    body: 'M10.8 2.4a2 2 0 0 1 2.4 0l7.5 6a2 2 0 0 1 .8 1.6v9a2 2 0 0 1-2 2h-15a2 2 0 0 1-2-2v-9a2 2 0 0 1 .8-1.6Z',
    sign: 'M12 13v4',
  },
};
