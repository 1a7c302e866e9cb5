import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERY_SETTING } from '../../../../test/support/every-setting';
import { HAMLETS } from '../../../../test/support/peopled-town';
import { Planner } from '../../../engine/plan/planner';
import { emptyScenario, parseScenario } from '../../../engine/scenario/scenario';
import { filtersZones, zonePasses } from '../../../engine/scenario/zones';
import { confidentialIn, forReader } from './confidential';
import { writeLink } from './link';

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

const CHAIN = parseScenario({
  version: 3,
  goal: 'market',
  residents: 1,
  half: 150,
  mine: [{ id: 'old', sales: 987654, months: 7, size: 3, keep: true }],
  spend: 43.21,
  fit: {
    earned: true,
    stores: 8,
    error: 0.3,
    plainError: 0.4,
    rankCorrelation: 0.6,
    luck: 0,
    range: [0.5, 2],
    elsewhere: [1, 2],
    hidden: [{ id: 'old', forecast: 876543 }],
    digest: { settings: '', spend: 43.21, level: 3.7654, spread: 0.4 },
  },
});

test('a link’s bytes hold nothing of sales, in any scenario, unless they are ticked', async () => {
  const bytesOf = async (included) => {
    const scenarios = [EVERY_SETTING, CHAIN].map((one) => forReader(one, included));
    const link = await writeLink({ city: { id: 'a', name: 'A' }, scenarios, scores: [] });
    return String(inflateSync(Buffer.from(link.split('.')[1], 'base64url')));
  };
  const [ticked, usual, withRents] = await Promise.all([['sales'], [], ['rents']].map(bytesOf));
  for (const secret of [987654, 876543, 43.21, 3.7654, '"sales"', '"months"', '"spend"', '"fit"']) {
    expect(ticked).toContain(String(secret));
    expect(usual + withRents).not.toContain(String(secret));
  }
});

test('a spend or a fit alone is confidential too', () => {
  for (const held of [{ spend: 1 }, { fit: CHAIN.fit }, { mine: [{ id: 'a', months: 3 }] }])
    expect(confidentialIn([{ ...emptyScenario(), ...held }])).toEqual(['sales']);
});

test('the reader gets the same sites without the sales', () => {
  const shared = forReader(CHAIN, []);
  expect(shared.mine).toEqual([{ id: 'old', size: 3, keep: true }]);
  const [own, theirs] = [CHAIN, shared].map((one) => new Planner(HAMLETS).solve(one).solution);
  expect(theirs.sites).toEqual(own.sites);
});
