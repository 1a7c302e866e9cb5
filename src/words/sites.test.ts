import { expect, it } from 'vitest';
import { nameSite } from './sites';

it('names a corner by its address, where it has one', () => {
  const corner = { street: 'Rivera', crossStreet: 'Soca', address: 'Rivera 2500' };
  expect(nameSite(corner)).toBe('Rivera 2500 at Soca');
});

it.each([
  ['Rivera', 'Soca', 'Rivera at Soca'],
  ['Rivera', null, 'Rivera'],
  [null, 'Soca', 'Unnamed street near Soca'],
  [null, null, 'Unnamed street'],
])('names the corner of %s and %s', (street, crossStreet, text) => {
  expect(nameSite({ street, crossStreet })).toBe(text);
});

it.each([
  ['Pocitos', 'Rivera', 'Pocitos, around Rivera'],
  ['Pocitos', null, 'Pocitos, around Soca'],
  [null, 'Rivera', 'Around Rivera'],
])('names no corner for an estimate, in %s on %s', (neighbourhood, street, text) => {
  expect(nameSite({ approximate: true, neighbourhood, street, crossStreet: 'Soca' })).toBe(text);
});
