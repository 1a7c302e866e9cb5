import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { movedTo, numbered, numberedTown, outcomeIn } from '../../../test/support/addresses';

const wattle = numberedTown([
  numbered('Wattle Road', 1, 2, 3, 4, 12, 14, 45, 208, '208A', 210, '7/300'),
  numbered('Broadway', 4, 208),
]);
const BRISBANE = { x: 153, y: -27.5 };
const TORONTO = { x: -79.4, y: 43.7 };
const EDINBURGH = { x: -3.2, y: 55.9 };
const LONDON = { x: -0.1, y: 51.5 };
const BANGKOK = { x: 100.5, y: 13.75 };
const BANGALORE = { x: 77.6, y: 13 };
const NAIROBI = { x: 36.8, y: -1.3 };

describe.each([
  ['Brisbane', BRISBANE],
  ['Toronto', TORONTO],
  ['Edinburgh', EDINBURGH],
  ['London', LONDON],
])('in %s', (_, at) => {
  const outcome = outcomeIn(movedTo(wattle, at));
  it.each(
    `4/208 ~|4 / 208 ~|4A/208 ~|G2/208 ~|U4/208 ~|B/208 ~|2/4/208 ~|4/208-210 ~|~, 4/208|4-208 ~|4 - 208 ~
    #4-208 ~|#4 208 ~|#4, 208 ~|#208 ~|4, 208 ~|4 208 ~|Unit 4/208 ~|Unit 4 208 ~|Shop 4, 208 ~|Apt 4B-208 ~
    Level 3, 208 ~|Suite 400-208 ~|Flat 1/2, 208 ~|Flat 4, Rose Court, 208 ~|Ground Floor Flat, 208 ~
    2nd Floor 208 ~|208 ~ #4|208, ~, #4|208 ~ Apt 4B|208 ~, Apt. #4|208 ~ Ste 12|208 ~ 3rd Fl|208 ~ 4B
    208 ~, Unit 4, Bldg 2|208 ~ (rear)|208 1/2 ~|Flat 4, 208 ~, N1 9GU|4/208 ~ QLD 4000
    #208, 2nd Floor, ~|208, Ground Floor, ~|208 ~ Trlr 4|208 ~ Hngr 4`.split(/\||\n\s*/),
  )('“%s” is number 208', (form) => {
    expect(outcome(form.replace('~', 'Wattle Rd'))).toBe('208 Wattle Road');
    if (!form.startsWith('~')) expect(outcome(form.replace('~', 'Broadway'))).toBe('208 Broadway');
  });
});

it.each([
  [BRISBANE, '12/3', '3 Wattle Road'],
  [BRISBANE, '208/4', '4 Wattle Road'],
  [BRISBANE, '4/208A', '208A Wattle Road'],
  [BRISBANE, '7/300', '7/300 Wattle Road'],
  [BRISBANE, '2/300', '7/300 Wattle Road'],
  [BRISBANE, '4/900', 'unknown-number'],
  [EDINBURGH, '12/3', '12 Wattle Road'],
  [EDINBURGH, '3/12', '3 Wattle Road'],
  [LONDON, '12/3', 'ambiguous number'],
  [LONDON, '21/3', 'ambiguous number'],
  [LONDON, 'Flat 12/3', '3 Wattle Road'],
  [LONDON, '12-14', '12 Wattle Road'],
  [LONDON, '12/14', 'ambiguous number'],
  [BRISBANE, '12/14', '14 Wattle Road'],
  [BRISBANE, 'Villa 4 208', '208 Wattle Road'],
  [BANGKOK, '12/208', '12 Wattle Road'],
  [BANGALORE, '12/208', '12 Wattle Road'],
  [BANGALORE, '12/3', '12 Wattle Road'],
  [BANGALORE, 'Flat 12/208', '208 Wattle Road'],
  [NAIROBI, '12/208', 'ambiguous number'],
  [TORONTO, '12-14', 'ambiguous number'],
  [TORONTO, '#12-14', '14 Wattle Road'],
  [TORONTO, '1203-45', '45 Wattle Road'],
  [TORONTO, '208-45', 'ambiguous number'],
])('at %j, “%s Wattle Road” is %s', (at, number, expected) => {
  expect(outcomeIn(movedTo(wattle, at))(`${number} Wattle Road`)).toBe(expected);
});

const outcome = outcomeIn(
  numberedTown([
    numbered('Hauptstraße', 2, 3, 7, '12/1', 12, 42, '44a', 46),
    numbered('Calle Mayor', 2, 3, 14, '16B', '22 bis', 24),
    numbered('Calle 14', 3),
    numbered('Calle del Portal', 4),
    numbered('Rua Augusta', 2, 90),
    numbered('Rue Mozart', 3, 12, 14),
    numbered('Atatürk Caddesi', 2, 3, 5, 48),
    numbered('Via Roma', 3, 12, '14A'),
    numbered('Damstraat', 2, 12, '14-H'),
    numbered('Annankatu', 5, '7a', 12),
    numbered('Storgatan', 2, 12),
    numbered('Nørregade', 3, 12),
    numbered('ulica Długa', 5, 12, '14A', '16/18'),
    numbered('улица Абая', 2, 5, 12, '12/1'),
    numbered('31st Avenue', 12, 37, '37-12', '37-15', '37-01'),
  ]),
);

it.each([
  [
    'Hauptstraße 42',
    '42/3/7|42/3|42 / 7|42/B/7|42/Top 7|42 Top 7|42/Stiege 3/Tür 7|42/2. OG|42, 2. OG links|42 Whg. 3',
  ],
  ['Hauptstraße 44a', '44a/3|44 a/3/7'],
  ['Hauptstraße 12/1', '12/1|12/1/7|12/1 Top 3'],
  [
    'Calle Mayor 14',
    '14, 3º B|14 3ºB|14-3ºB|14-3B|14, 3, B|14 2-B|14 bajo|14 piso 3|14, local 2|14/301|14 apto 301|#14-2|14, esc. 2, 3º izq.',
  ],
  ['Calle Mayor 16B', '16B, 3º|16 B 2º A|16B/301'],
  ['Calle Mayor 22 bis', '22 bis apto 3|22bis/301'],
  ['Calle del Portal 4', '4|4, portal 2'],
  ['Rua Augusta 90', '90 - apto 2|90/201|90, bloco B, ap. 2|90, 2º andar|90 sala 2|90 fundos'],
  ['Rue Mozart 12', '12, 3e étage|12 bte 3|12/3|12, bât. B, appt 3'],
  ['Via Roma 12', '12/3|12 int. 3|12, scala B, interno 3|12, 3° piano'],
  ['Via Roma 14A', '14/A|14/A int. 3'],
  ['Damstraat 12', '12-2|12-H|12 hs|12 III|12-III|12 2 hoog|12 bus 2'],
  ['Damstraat 14-H', '14|14-H|14-2'],
  ['Annankatu 5', '5 B|5 B 12|5B 12|5 B12|5 B as. 12|5 as 12|5, 2. krs'],
  ['Annankatu 7a', '7a B 12|7 a'],
  ['Storgatan 12', '12 lgh 1102|12, 2 tr|12 H0201'],
  ['Nørregade 12', '12, 3. tv|12 3.th|12, st. tv|12, 3. sal'],
  ['ulica Długa 12', '12/5|12 m. 5|12 m 5|12 lok. 5'],
  ['ulica Długa 14A', '14A/5|14A m. 5'],
  ['ulica Długa 16/18', '16/18 m. 5|16/18/5'],
  ['улица Абая 12', '12, кв. 5|12 кв 5|12-5|д. 12, 2 подъезд, 5 этаж|12 оф. 2'],
  ['улица Абая 12/1', '12/1-5|12/1, кв. 5'],
])('%s is found with its flats, stairs and floors', (address, forms) => {
  const texts = forms.split('|').map((form) => address.replace(/\d.*/, form));
  expect(texts.filter((text) => outcome(text) !== address)).toEqual([]);
});

it.each([
  ['42/3 Hauptstraße', 'Hauptstraße 42'],
  ['Top 7, Hauptstraße 42', 'Hauptstraße 42'],
  ['Local 2 Calle Mayor 14', 'Calle Mayor 14'],
  ['Appartement 3, 12 rue Mozart', 'Rue Mozart 12'],
  ['12/14 rue Mozart', 'Rue Mozart 12'],
  ['12 rue Mozart BP 3', 'Rue Mozart 12'],
  ['Atatürk Cd. No:48/3', 'Atatürk Caddesi 48'],
  ['Merkez Mah. Atatürk Cad. No:48 Kat:2 Daire:5', 'Atatürk Caddesi 48'],
  ['Atatürk Sk. No:48', 'unknown-street'],
  ['Lot 12 31st Avenue', 'long-street'],
  ['Unit 12, 31st Avenue', 'long-street'],
  ['37-12 31st Ave Apt 4', '31st Avenue 37-12'],
  ['37-14 31st Ave', 'unknown-number'],
  ['Hauptstraße 12/2', 'unknown-number'],
  ['Hauptstraße 46a/3', 'unknown-number'],
  ['Hauptstraße, 2. OG', 'long-street'],
  ['Calle Mayor 24 bis', 'unknown-number'],
  ['Calle Mayor 14 B, 3º', 'unknown-number'],
  ['Calle Mayor, local 2', 'long-street'],
  ['ул. Абая 5/2', 'unknown-number'],
])('“%s” is %s', (text, expected) => {
  expect(outcome(text)).toBe(expected);
});

it('finds a Czech house by either of its numbers', () => {
  const czech = outcomeIn(numberedTown([numbered('Vinohradská', '1234/56', '87/58', '58/60')]));
  const numbers = ['1234/56', '56', '1234', '56/1234', '1234/56, byt 5', '1234/56/5'];
  for (const number of numbers) expect(czech(`Vinohradská ${number}`)).toBe('Vinohradská 1234/56');
  expect(czech('Vinohradská 1234/58')).toBe('unknown-number');
});

it('never takes a flat for its house, on a street that has every number', () => {
  const all = Array.from({ length: 60 }, (_, at) => at + 1);
  const town = numberedTown([numbered('Wattle Road', ...all), numbered('Hauptstraße', ...all)]);
  const find = outcomeIn(movedTo(town, BRISBANE));
  const inVienna = outcomeIn(town);
  const number = fc.constantFrom(...all);
  fc.assert(
    fc.property(number, number, (house, flat) => {
      for (const form of ['F/H ~', 'Unit F, H ~', 'H ~ #F', 'Apt F-H ~']) {
        const text = form.replace('F', flat).replace('H', house).replace('~', 'Wattle Rd');
        expect(find(text)).toMatch(new RegExp(`\\b${house}\\b`));
      }
      expect(inVienna(`Hauptstraße ${house}/${flat}/${flat}`)).toMatch(
        new RegExp(`\\b${house}\\b`),
      );
    }),
  );
});
