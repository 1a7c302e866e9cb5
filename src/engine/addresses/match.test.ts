import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { metres, numbered, numberedTown } from '../../../test/support/addresses';
import { metresBetween } from './doors';
import { AddressMatcher } from './match';

const town = numberedTown(
  [
    numbered('Calle Mayor de Triana', 14, 20, '20B', '22 bis', '30-34', '40;42'),
    numbered('Avenida Italia', 2500),
    numbered('Avenida General Flores', 3000),
    numbered('Calle Doctor Grau Bassas', 7),
    numbered('Avenida 18 de Julio', 1234),
    numbered('Julio', 18),
    numbered('Calle 104', 25),
    numbered('Calle León y Castillo', 5),
    numbered('Rua São João', 90),
    numbered('West 14th Street', 200),
    numbered('East 14th Street', 200),
    numbered('5th Avenue', 200),
    numbered('Avenue B', 12),
    numbered('Park Avenue South', 300),
    numbered("Saint Mark's Place", 8),
    numbered('Mill Street', 2, 8, 14),
    numbered('Old Kent Road', 3),
    numbered('Hauptstraße', 3, '3a'),
    numbered('Wiener Straße', 9),
    numbered("Rue de l'Église", 6),
    numbered('Boulevard Saint-Michel', 11),
    numbered('Annankatu', 5),
    numbered('улица Абая', 5, '5а', '12/1', '7к2'),
    numbered('переулок Абая', 9),
    numbered('проспект Николая Гоголя', 4),
    { ...numbered('Avenida José Mesa y López', 50), street: 'C/ Mesa y Lopez' },
    {
      road: 'High Street',
      houses: [
        ['1', 100],
        ['1', 130],
        ['3', 150],
        ['3', 3500],
        ['7', 200],
        ['5', 3520],
        ['41', 900],
      ],
    },
    numbered('Quiet Lane'),
    numbered('M-14'),
    numbered('Chrystie Street', 73),
    numbered('Austraße', 18),
    numbered('Rivera', 6),
  ],
  [
    { name: 'Eastham', kind: 'neighbourhood', ...metres(3800, 2600) },
    { name: 'Telde', kind: 'town', ...metres(15_000, 0) },
  ],
);
const matcher = new AddressMatcher(town);

function outcome(text) {
  const match = matcher.match(text);
  return match.status === 'found' ? match.at.address : (match.reason ?? match.status);
}

describe('an address is found however it is written', () => {
  it.each([
    ['Calle Mayor de Triana 14', 'C/ Triana 14', 'c/triana, nº 14, 2º B', 'CL MAYOR TRIANA N.º 14'],
    ['Calle Mayor de Triana 14', 'Bazar Sol, Triana #14, 35002 Numberton', '14 Calle Triana'],
    ['Calle Mayor de Triana 20B', 'Triana 20b', 'Triana 20 B', 'Triana 20-B, bajo'],
    ['Calle Mayor de Triana 22 bis', 'Triana 22bis', 'Triana 22 BIS'],
    ['Calle Mayor de Triana 30-34', 'Triana 30-34', 'Triana 30–34'],
    ['Calle Mayor de Triana 32', 'Triana 32'],
    ['Calle Mayor de Triana 42', 'Triana 42'],
    ['Avenida Italia 2500', 'Av. Italia 2500', 'avda italia 2500 apto 301', 'Italia 2500/301'],
    ['Avenida General Flores 3000', 'Av. Gral. Flores 3000', 'Gral Flores 3000'],
    ['Calle Doctor Grau Bassas 7', 'Dr. Grau Bassas 7', 'C. Dr Grau Bassas, 7'],
    ['Avenida 18 de Julio 1234', '18 de Julio 1234', 'Av 18 de julio, 1234', '1234 18 de Julio'],
    ['Calle 104 25', 'Calle 104 25', 'Calle 104 # 25', 'Calle 104, 25'],
    ['Calle León y Castillo 5', 'leon y castillo 5'],
    ['Rua São João 90', 'R. Sao Joao, 90 - apto 3'],
    [
      'West 14th Street 200',
      '200 W 14th St',
      '200 W. 14 St., Apt 3',
      '200 West 14th St New York NY',
    ],
    ['5th Avenue 200', '5th Avenue 200', '200 Fifth Ave', '200 5th Ave #12', 'Suite 4, 200 5 Av'],
    ['Avenue B 12', '12 Ave B'],
    ['Park Avenue South 300', '300 Park Ave S', '300 Park Ave South 10010'],
    ["Saint Mark's Place 8", '8 St Marks Pl', '8 St. Mark’s Place'],
    [
      'Mill Street 14',
      '14 Mill St',
      '１４, mill street',
      'Flat 2, 14 Mill St',
      'Flat 2 14 Mill St',
    ],
    ['Hauptstraße 3', 'Hauptstr. 3', 'HAUPTSTRASSE 3, 3500 Krems', 'Haupt-Str. 3', 'Hauptstr.3'],
    ['Chrystie Street 73', '73 Chrystie'],
    ['Austraße 18', 'Austr. 18'],
    ['Hauptstraße 3a', 'Hauptstr 3 A'],
    ['Wiener Straße 9', 'Wienerstr. 9', 'Wiener Str. 9'],
    ["Rue de l'Église 6", '6 r. de l’Eglise', '6 rue Eglise 75015 Paris'],
    ['Boulevard Saint-Michel 11', '11 bd St-Michel'],
    ['Annankatu 5', 'Annank. 5', 'Annankatu 5 B 12, 00120 Helsinki'],
    [
      'улица Абая 5',
      'ул. Абая 5',
      'Абая ул., д. 5, кв. 9',
      'ul. Abaya 5',
      'г. Астана, ул.Абая, №5',
    ],
    ['улица Абая 5а', 'ул Абая 5А', 'ул Абая 5a'],
    ['улица Абая 12/1', 'ул. Абая 12/1'],
    ['улица Абая 7к2', 'ул. Абая 7 корп. 2'],
    ['проспект Николая Гоголя 4', 'пр-т Гоголя 4', 'пр. Н. Гоголя, 4'],
    ['Avenida José Mesa y López 50', 'Calle Mesa y López 50', 'Av. J. Mesa y Lopez 50'],
  ])('%s', (address, ...spellings) => {
    expect(spellings.map(outcome)).toEqual(spellings.map(() => address));
  });
});

it.each([
  ['5 Nowhere Lane', 'unknown-street'],
  ['14 Mill Lane', 'unknown-street'],
  ['14 Mill Hill Road', 'unknown-street'],
  ['14 Mill Street North', 'unknown-street'],
  ['3 Kent Road', 'unknown-street'],
  ['300 Park Avenue', 'unknown-street'],
  ['200 14th St', 'unknown-street'],
  ['Calle León 5', 'unknown-street'],
  ['Pasaje Rivera 6', 'unknown-street'],
  ['Calle Real 9, Rivera', 'unknown-street'],
  ['', 'unknown-street'],
  ['16 Mill St', 'unknown-number'],
  ['5 Mill St', 'unknown-number'],
  ['8A Mill St', 'unknown-number'],
  ['ул. Абая 12/2', 'unknown-number'],
  ['21 High St', 'unknown-number'],
  ['4 Quiet Lane', 'unknown-number'],
  ['Triana 14, Telde', 'other-town'],
  ['Mill Street', 'long-street'],
  ['18 de Julio', 'no-number'],
  ['Calle 104', 'long-street'],
  ['Абая 5', 'ambiguous'],
  ['3 High Street', 'ambiguous'],
  ['5 High Street', 'ambiguous'],
])('“%s” is not guessed: %s', (text, why) => {
  expect(outcome(text)).toBe(why);
});

it('offers what may have been meant', () => {
  const offers = (text) => matcher.match(text).candidates.map(({ address }) => address);
  expect(offers('200 14th St').sort()).toEqual(['East 14th Street 200', 'West 14th Street 200']);
  expect(offers('8A Mill St')).toEqual(['Mill Street 8']);
  expect(offers('3 High Street')).toHaveLength(2);
  expect(matcher.match('Абая 5').streets).toEqual(['улица Абая', 'переулок Абая']);
});

it('takes two doors of one building as one, and lets a district choose between two buildings', () => {
  expect(outcome('1 High Street')).toBe('High Street 1');
  const { at } = matcher.match('3 High Street, Eastham');
  expect(metresBetween(at, metres(3500, 2610))).toBeLessThan(1);
});

it('interpolates a number between two on its side of the street', () => {
  const { status, at } = matcher.match('12 Mill St');
  expect([status, at.between]).toEqual(['interpolated', [8, 14]]);
  expect(metresBetween(at, metres(140 + (40 * 4) / 6, 1510))).toBeLessThan(1);
});

it('says what it passed over, and when a name was shortened', () => {
  expect(matcher.match('Triana 14, 2º B, 35002 Sevilla')).toMatchObject({
    unchecked: 'Sevilla',
    shortened: true,
  });
  expect(matcher.match('14 Mill St, Numberton, UK')).toMatchObject({
    unchecked: '',
    shortened: false,
  });
});

it('sees past a scrap with a sloppy name, but not past a real street without numbers', () => {
  const avenue = numbered(
    'Avenida General Rivera',
    ...Array.from({ length: 20 }, (_, at) => at + 1),
  );
  const beside = (other, text) => new AddressMatcher(numberedTown([avenue, other])).match(text);
  expect(beside(numbered('Rivera', 6), 'Rivera 8')).toMatchObject({
    status: 'found',
    shortened: true,
  });
  expect(beside(numbered('Rivera', 6), 'Rivera 6').status).toBe('ambiguous');
  expect(beside(numbered('Pasaje Rivera'), 'Rivera 8').status).toBe('not-found');
});

it('says when the city has no house numbers', () => {
  const bare = new AddressMatcher({ ...town, addresses: null });
  expect(bare.match('14 Mill St')).toMatchObject({ reason: 'no-house-numbers' });
});

it('finds every door of any street where it stands, and no number beyond its last', () => {
  const numbers = fc.uniqueArray(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(numbers, fc.integer({ min: 1, max: 320 }), (known, asked) => {
      const houses = known.map((number) => [String(number), 5 * number]);
      const match = new AddressMatcher(numberedTown([{ road: 'Mill Street', houses }])).match(
        `${asked} mill st`,
      );
      const side = known.filter((number) => number % 2 === asked % 2);
      expect(match.status === 'found').toBe(known.includes(asked));
      if (asked < Math.min(...side) || asked > Math.max(...side))
        expect(match.status).toBe('not-found');
      if (match.at) expect(metresBetween(match.at, metres(5 * asked, 10))).toBeLessThan(1);
    }),
  );
});

it('answers any text, and only with a number that is in it', () => {
  const pieces = ['Mill', 'St', 'Абая', 'ул.', '14', '5', '8', 'B', ',', '/', '-', '#', 'de', 'º'];
  const piece = fc.oneof(
    fc.constantFrom(...pieces, ' ', ' ', ' '),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (parts) => {
      const { at } = matcher.match(parts.join(''));
      if (at) expect(parts.join('')).toContain(/\d+/.exec(at.address)[0]);
    }),
    { numRuns: 2000 },
  );
});
