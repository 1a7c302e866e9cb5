import { afterEach, expect, test, vi } from 'vitest';
import { withRescuedEdits } from '../../src/app/shared/storage/rescue';
import { fixtureText } from '../support/fixtures';

afterEach(() => vi.unstubAllGlobals());

test('edits that version 1 set aside when the page was hidden come back', () => {
  const kept = { 'bestcorner.unsaved.town': fixtureText('unsaved-edits-v1.json') };
  vi.stubGlobal('localStorage', { getItem: (key) => kept[key] ?? null });
  const stored = { id: 'edited', revision: 'r1', scenario: { name: 'As it was' } };
  const ledger = { cityId: 'town', lastSeen: (id) => (id === stored.id ? stored : undefined) };
  expect(withRescuedEdits(ledger, [stored])).toMatchObject([
    { id: 'edited', scenario: { name: 'Every setting', goal: 'market', traffic: 1.5 } },
    { id: 'new', scenario: { name: 'Never saved', reach: 300 } },
  ]);
});
