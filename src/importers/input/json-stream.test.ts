import fc from 'fast-check';
import { expect, it } from 'vitest';
import { streamJsonList } from './json-stream';

async function* inPieces(text, size) {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

it('agrees with JSON.parse wherever the chunks break', async () => {
  const awkward = fc.string({ unit: fc.constantFrom('"', '\\', '[', ']', '{', '}', ',', 'é') });
  const value = fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 }));
  const items = fc.array(fc.record({ value }), { maxLength: 5 });
  const document = fc.record({ before: value, items, after: fc.record({ items }) });
  await fc.assert(
    fc.asyncProperty(
      document,
      fc.integer({ min: 1, max: 60 }),
      fc.nat(2),
      async (whole, size, indent) => {
        const text = JSON.stringify(whole, null, indent);
        const seen = [];
        const source = { origin: 'a.json', chunks: inPieces(text, size) };
        const rest = await streamJsonList(source, 'items', (item) => seen.push(item));
        expect({ ...rest, items: seen }).toEqual(JSON.parse(text));
      },
    ),
    { numRuns: 300 },
  );
});
