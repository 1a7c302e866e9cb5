import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ByGroups } from './ByGroups';

test('groups past the 26th still have letters', () => {
  const group = { size: 1, traits: [] };
  const match = { best: 0, expected: 0, pairs: [{ shared: [], union: 0, similarity: 0 }] };
  const explanation = {
    place: { customers: 27, groups: Array(27).fill(group) },
    reference: { groups: [group] },
    groups: { matches: Array(27).fill(match), score: 0 },
  };
  const html = renderToStaticMarkup(createElement(ByGroups, { explanation, names: {} }));
  expect(html).toMatch(/Group Z .*Group AA /);
});
