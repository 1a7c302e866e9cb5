import fc from 'fast-check';
import { expect, it } from 'vitest';
import { metres, outcomeIn, townOfLines } from '../../../test/support/addresses';
import { nameSite } from '../../words/sites';
import { metresBetween } from './doors';
import { AddressMatcher } from './match';

const town = townOfLines(
  [
    ['Avenida 18 de Julio', 0, 0, 200, 0, 400, 0, 600, 0, 800, 0, 1000, 0, 3000, 0],
    ['Yí', 200, -300, 200, 0, 200, 100, 200, 300],
    ['Calle León y Castillo', 400, 0, 400, 400],
    ['Calle León', 600, 0, 600, 200],
    ['Calle Castillo', 600, 200, 700, 200],
    ['Rivera', 0, 100, 200, 100],
    ['Media Luna', 800, 0, 900, 100, 1000, 0],
    ['Calle Marcos Cubas (Tenor)', 0, 0, 0, -100],
    ['5th Avenue', 3000, 0, 3000, 200, 3000, 400, 3000, 600],
    ['West 14th Street', 2800, 200, 3000, 200],
    ['East 14th Street', 3000, 200, 3200, 200],
    ['Rose Street', 3000, 400, 3200, 400],
    ['Hauptstraße', 3000, 600, 3200, 600],
    ['Ringstraße', 3200, 600, 3200, 800],
    [null, 3200, 800, 3230, 800],
    ['Kirchgasse', 3230, 800, 3400, 800],
    ['Calle Sol', 200, 300, 250, 300],
    ['Calle Sol', 3200, 400, 3250, 400],
    ['Calle Triana', 200, -300, 300, -300],
  ],
  [
    ['Avenida 18 de Julio', '1234', 220, 10],
    ['Avenida 18 de Julio', '2900', 2900, 10],
    ['Rivera', '18', 20, 110],
    ['Calle León y Castillo', '5', 410, 300],
    ['Rose Street', '14', 3100, 410],
  ],
  [
    { name: 'Triana', kind: 'neighbourhood', ...metres(0, -200) },
    { name: 'Eastham', kind: 'neighbourhood', ...metres(3500, 400) },
  ],
);
const matcher = new AddressMatcher(town);
const outcome = outcomeIn(town);
const isAt = (text, east, north) => {
  const { at, unchecked } = matcher.match(text);
  return Boolean(at) && !unchecked && metresBetween(at, metres(east, north)) < 8;
};

it.each(
  'A & B|A&B|A and B|A y B|A e B|A / B|A/B|A at B|A @ B|A x B|A con B|A esq. B|A, esquina B|A esquina con B|A casi B|A Ecke B|Ecke A/B|corner of A and B|Cnr A & B|Esquina de A y B|A угол B|Bazar Sol, A y B, local 2, 11200 Numberton'.split(
    '|',
  ),
)('“%s” is a corner', (form) => {
  const write = (a, b) => form.replace(/\b[AB]\b/g, (letter) => (letter === 'A' ? a : b));
  expect(isAt(write('18 de Julio', 'Yí'), 200, 0)).toBe(true);
  expect(isAt(write('Yi', 'Av. 18 de Julio'), 200, 0)).toBe(true);
  expect(isAt(write('Yi', '18 de Julio'), 200, 0)).toBe(true);
  expect(isAt(write('5th Ave', '14th St'), 3000, 200)).toBe(true);
  expect(isAt(write('Hauptstr.', 'Ringstr.'), 3200, 600)).toBe(true);
  expect(isAt(write('León y Castillo', '18 de Julio'), 400, 0)).toBe(true);
  expect(isAt(write('Calle Marcos Cubas (Tenor)', '18 de Julio'), 0, 0)).toBe(true);
  expect(outcome(write('Rivera', '18 de Julio'))).not.toMatch(/Rivera 18/);
});

it.each([
  ['18 de Julio 1234 esq. Yí', 'Avenida 18 de Julio 1234'],
  ['18 de Julio 1234 y Yí', 'Avenida 18 de Julio 1234'],
  ['18 de Julio 1234/301, esq. Nowhere', 'Avenida 18 de Julio 1234'],
  ['18 de Julio 1240 esq. Yí', 'Avenida 18 de Julio near Yí (approximate)'],
  ['18 de Julio 2900 esq. Yí', 'ambiguous door-or-corner'],
  ['León y Castillo 5', 'Calle León y Castillo 5'],
  ['Calle León y Castillo', 'Calle León y Castillo (approximate)'],
  ['León & Castillo', 'Calle León at Calle Castillo'],
  ['14 Rose and Crown Lane', 'unknown-street'],
  ['5th Ave & E 14th St', '5th Avenue at East 14th Street'],
  ['Media Luna y 18 de Julio', 'ambiguous corner'],
  ['Rivera & 18 de Julio', 'streets-apart'],
  ['Rivera y Hauptstraße', 'streets-apart'],
  ['Rivera esq. Nowhere', 'unknown-cross-street'],
  ['Nowhere Rd and Rose St', 'unknown-cross-street'],
  ['Ringstraße Ecke Kirchgasse', 'Ringstraße near Kirchgasse (approximate)'],
])('“%s” is %s', (text, expected) => {
  expect(outcome(text)).toBe(expected);
});

it('answers any text about corners, and names only streets that share a word with it', () => {
  const pieces =
    '18 de Julio,Yí,Rivera,León,Castillo, y ,&,/,esq.,entre,at,s/n,1234,apt,#,(,;,3º,-,Triana,around'.split(
      ',',
    );
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces, ','), { maxLength: 7 }),
      fc.constantFrom(' ', ''),
      (parts, gap) => {
        const { at } = matcher.match(parts.join(gap), { town: gap && parts[0] });
        for (const name of [at?.street, at?.crossStreet].filter(Boolean))
          expect(parts.some((part) => name.includes(part) && part.length > 1)).toBe(true);
      },
    ),
    { numRuns: 1500 },
  );
});

it('places a block halfway between its two corners', () => {
  expect(isAt('18 de Julio entre Yí y León y Castillo', 300, 0)).toBe(true);
});

it.each(
  '~ s/n|~, S/N|~ s.n.|~ SN|~ s/nº|~ s/núm.|~ sin número|~, sem número|~ snc|~ ohne Nummer|~ б/н|~|Bazar, ~ s/n, bajo, 35002 Numberton'.split(
    '|',
  ),
)('“%s” is the middle of a short street, and says how far out it may be', (form) => {
  const text = form.replace('~', 'C/ León y Castillo');
  expect(isAt(text, 400, 200)).toBe(true);
  expect(matcher.match(text).status).toBe('interpolated');
  expect(matcher.match(text).at.within).toBeCloseTo(200, 0);
});

it.each([
  ['Av. 18 de Julio s/n', 'long-street'],
  ['Calle Sol s/n', 'ambiguous district'],
  ['Calle Sol s/n, Eastham', 'Calle Sol (approximate)'],
  ['Triana s/n', 'Calle Triana (approximate)'],
  ['Triana', 'no-number'],
  ['Calle Nowhere 3, 35002 Triana', 'unknown-street'],
  ['Calle León s/n, 35002 Triana', 'Calle León (approximate)'],
  ['Calle Nowhere s/n, Rivera', 'unknown-street'],
  ['Calle Nowhere, Rivera', 'unknown-street'],
  ['Bazar Sol Calle León y Castillo 5', 'unreadable'],
])('“%s” is %s', (text, expected) => {
  expect(outcome(text)).toBe(expected);
});

it.each([
  [{ address: 'Rivera 18', street: 'Rivera', crossStreet: 'Yí' }, 'Rivera 18'],
  [
    { address: '14 Rose Street', street: 'Rose Street', crossStreet: '5th Avenue' },
    'Rose Street 14',
  ],
  [{ street: 'Rivera', crossStreet: 'Yí' }, 'Rivera at Yí'],
  [
    { street: 'Calle Castillo', crossStreet: 'Avenida 18 de Julio' },
    'Calle Castillo near Avenida 18 de Julio (approximate)',
  ],
  [
    { street: 'Calle Triana', crossStreet: 'Calle Marcos Cubas (Tenor)' },
    'Calle Triana near Calle Marcos Cubas (Tenor) (approximate)',
  ],
  [{ street: 'Rivera', approximate: true }, 'Rivera (approximate)'],
  [{ street: 'Rivera', approximate: true, neighbourhood: 'Triana' }, 'Rivera (approximate)'],
  [{ street: null, crossStreet: 'Rivera' }, 'unnamed-street'],
])('reads the name that the app gives to %j', (site, expected) => {
  expect(outcome(nameSite(site))).toBe(expected);
});

it.each([
  ['Riviera 18', 'Rivera', 'Rivera 18'],
  ['Rivrea 18', 'Rivera', 'Rivera 18'],
  ['Calle Leon y Casstillo 5', 'Calle León y Castillo', 'Calle León y Castillo 5'],
  ['14 Rose Stret', 'Rose Street', 'Rose Street 14'],
  ['14 Rose Lane', 'Rose Street', 'Rose Street 14'],
  ['Avenda 18 de Julio 1234', 'Avenida 18 de Julio', 'Avenida 18 de Julio 1234'],
  ['Haupstraße 3', 'Hauptstraße', undefined],
  ['Hauptstrase', 'Hauptstraße', undefined],
  ['Riviera esq. Yí', 'Rivera', 'Rivera'],
  ['15th Avenue 3', undefined, undefined],
  ['Zanzibar 18', undefined, undefined],
])('“%s” is not taken, and %s is offered', (text, name, address) => {
  const { status, nearest, candidates } = matcher.match(text);
  expect([status, nearest[0], candidates[0]?.address]).toEqual(['not-found', name, address]);
});

it.each([
  ['Hauptstraße', 'Bahnhofstraße', 'Hauptstraße/Ecke Bahnhofstraße'],
  ['Długa', 'Polna', 'Długa róg Polnej'],
  ['Długa', 'Polna', 'róg Długiej i Polnej'],
  ['Садовая улица', 'Лесная улица', 'угол Садовой и Лесной'],
])('the corner of %s and %s may be written “%s”', (street, cross, text) => {
  const lines = [
    [street, 0, 0, 200, 0, 400, 0],
    [cross, 200, 0, 200, 100],
  ];
  const find = outcomeIn(townOfLines(lines, []));
  expect(find(text)).toMatch(new RegExp(`${street}.*${cross}`));
});
