import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERY_SETTING } from '../../../../test/support/every-setting';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { filtersZones, zonePasses } from '../../../engine/scenario/zones';
import { confidentialIn, forReader } from './confidential';

test('rents are left out unless they are ticked', () => {
  const rents = /"(rent|maxRent)"/;
  expect(JSON.stringify(EVERY_SETTING)).toMatch(rents);
  expect(JSON.stringify(forReader(EVERY_SETTING, []))).not.toMatch(rents);
  expect(forReader(EVERY_SETTING, ['rents'])).toEqual(EVERY_SETTING);
});

test('there is nothing to tick for scenarios without rents', () => {
  expect(confidentialIn([emptyScenario()])).toEqual([]);
  expect(confidentialIn([emptyScenario(), EVERY_SETTING])).toEqual(['rents']);
});

test('the same zones pass without their rents', () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
  const [rent, use] = [fc.nat(3), fc.constantFrom('Shops', 'homes')];
  const rules = fc.record({
    zones: fc.array(fc.record({ rent: maybe(rent), use: maybe(use) })),
    maxRent: maybe(rent),
    uses: maybe(fc.array(use)),
  });
  const passing = (of) => filtersZones(of) && of.zones.map((zone) => zonePasses(zone, of));
  fc.assert(
    fc.property(rules, (own) => {
      const shared = forReader({ ...emptyScenario(), rules: own }, []).rules;
      expect(passing(shared)).toEqual(passing(own));
    }),
    { numRuns: 1000 },
  );
});
