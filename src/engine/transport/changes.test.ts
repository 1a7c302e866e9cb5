import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarioOf } from '../../../test/support/roads';
import { shopTown } from '../../../test/support/shop-town';
import { indexCity } from '../lookups/indexed-city';
import { Planner } from '../plan/planner';
import { Resolver } from '../tags/resolve';
import { changedFields } from './changes';
import { createServer } from './server';

const town = shopTown();

const newResolver = () => new Resolver(town, indexCity(town).placeIndex());

test('only the fields that changed cross, and a field that is gone is cleared', () => {
  const resolver = newResolver();
  const before = scenarioOf({ 'School 0': 1 }, { reach: 20, reference: ['Clinic 0'] });
  const { reach: _, ...after } = { ...before, top: 2 };
  const changes = changedFields(resolver.resolve(before), resolver.resolve(after));
  expect(changes).toStrictEqual({ reach: undefined, top: 2 });
});

test('after any edits of the tags, the worker has the places of a planner that starts afresh', () => {
  // Each side has its own places, so no edit tags one both ways.
  const edit = fc.record({
    side: fc.nat(1),
    at: fc.nat(8),
    removed: fc.nat(2),
    added: fc.array(fc.nat(9), { maxLength: 3 }),
    movesOwnPlaces: fc.boolean(),
  });
  const ids = [...town.places.slice(0, 18).map(({ id }) => id), 'own 0', 'own 1'];
  const tags = ids.map((id, at) => (at % 3 === 0 ? { id } : { id, influence: at }));
  const ownPlaces = [0, 1].map((at) => ({ id: `own ${at}`, name: 'Own', x: 200 * at, y: 0 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3 }), (edits) => {
      const [server, resolver] = [createServer(), newResolver()];
      server.open(town);
      let [sent, scenario] = [{}, scenarioOf({}, { ownPlaces, reach: 400 })];
      for (const { side, at, removed, added, movesOwnPlaces } of edits) {
        const list = ['positive', 'negative'][side];
        scenario = {
          ...scenario,
          [list]: scenario[list].toSpliced(at, removed, ...added.map((n) => tags[2 * n + side])),
          ownPlaces: movesOwnPlaces ? scenario.ownPlaces.toReversed() : scenario.ownPlaces,
        };
        const resolved = resolver.resolve(scenario);
        const { weighed, score } = server.solve(
          0,
          structuredClone(changedFields(sent, resolved)),
          [],
        );
        const fresh = new Planner(town).solve(scenario).solution;
        expect([weighed, score]).toEqual([fresh.weighed, fresh.score]);
        sent = resolved;
      }
    }),
    { numRuns: 40 },
  );
});
