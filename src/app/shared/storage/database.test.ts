import 'fake-indexeddb/auto';
import { afterEach, expect, it, vi } from 'vitest';
import { parseScenario } from '../../../engine/scenario/scenario';
import { openDatabase, storageProblem } from './database';
import { ScenarioLedger } from './ScenarioLedger';

vi.stubGlobal('addEventListener', () => {});
const { deleteOwnCity, listOwnCities, readOwnCity, writeOwnCity } = await import('./cities');

const failure = (name) => new DOMException('Connection to Indexed Database server lost.', name);
const saved = (name) => [{ id: 'one', scenario: parseScenario({ version: 1, name }) }];
const { transaction } = IDBDatabase.prototype;

/** As WebKit does: the connection fails from now on, and no event says so. */
async function cutConnection(name = 'UnknownError') {
  const { unwrap } = await import('idb');
  const dead = unwrap(await openDatabase());
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (...given) {
    if (this === dead) throw failure(name);
    return transaction.apply(this, given);
  });
}

afterEach(() => vi.restoreAllMocks());

it.each(['UnknownError', 'InvalidStateError'])(
  'saves and reads scenarios after %s',
  async (name) => {
    const ledger = new ScenarioLedger(name);
    ledger.accept(await ledger.fetch());
    await cutConnection(name);
    await ledger.write(saved('First').map((each) => ({ ...each, id: name })));
    await cutConnection(name);
    expect(await ledger.fetch()).toMatchObject([{ scenario: { name: 'First' } }]);
  },
);

it('stores an edit once if the connection is lost in the middle of writing it', async () => {
  const ledger = new ScenarioLedger('town');
  await ledger.write(saved('First'));
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (...given) {
    const request = put.apply(this, given);
    this.transaction.abort();
    return request;
  });
  expect(await ledger.write(saved('Second'))).toBe(0);
  expect(await ledger.fetch()).toMatchObject([{ scenario: { name: 'Second' } }]);
});

it('writes, lists, reads and deletes a city', async () => {
  await cutConnection();
  expect(await writeOwnCity('a', 'Aton', Uint8Array.of(7))).toBeNull();
  await cutConnection();
  expect(await listOwnCities()).toMatchObject([{ name: 'Aton' }]);
  await cutConnection();
  expect([...(await readOwnCity('a'))]).toEqual([7]);
  await cutConnection();
  await deleteOwnCity('a');
  expect(await listOwnCities()).toEqual([]);
});

it('does not call storage damaged where no new connection works either', async () => {
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => {
    throw failure('UnknownError');
  });
  const error = await new ScenarioLedger('town').fetch().catch((thrown) => thrown);
  expect(storageProblem(error)).toBe('This browser’s storage does not answer.');
});
