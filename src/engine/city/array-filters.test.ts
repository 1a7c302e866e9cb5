import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack, unpack } from './container';

it('every array comes back with the same bits', () => {
  const long = { minLength: 60, maxLength: 90 };
  const degrees = fc.int32Array(long).map((all) => Float64Array.from(all, (each) => each / 1e7));
  const nearly = fc
    .tuple(degrees, fc.constantFrom(-0, NaN, 1e-8, 500))
    .map(([all, odd]) => all.with(7, odd));
  const sorted = fc.int32Array(long).map((all) => all.sort());
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.int32Array(long), sorted, degrees, nearly)), (arrays) => {
      expect(unpack(pack(arrays)).data).toEqual(arrays);
    }),
  );
});

it('a winding road takes under three bytes for each coordinate', () => {
  const road = Float64Array.from(
    { length: 5000 },
    (_, at) => Math.round(-561_234_567 + 9000 * at * Math.sin(at / 900)) / 1e7,
  );
  expect(pack(road).length).toBeLessThan(3 * road.length);
});
