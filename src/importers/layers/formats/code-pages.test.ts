import { expect, it } from 'vitest';
import { dbfDecoder, statedEncoding } from './code-pages';

const read = (cpg, hex, mark = 0) =>
  dbfDecoder('a.dbf', statedEncoding(cpg, mark))(Buffer.from(hex, 'hex'), true);

// Python's codecs wrote these bytes.
it.each([
  ['28591', 'Café Añil', '436166e92041f1696c'],
  ['28592', 'Żabka Łódź', 'af61626b6120a3f364bc'],
  ['28599', 'Şişli Fırın', 'de69fe6c692046fd72fd6e'],
  ['28605', 'Œuf à 1€', 'bc756620e02031a4'],
  ['857', 'Şişli Fırın', '9e699f6c6920468d728d6e'],
  ['OEM 860', 'São João', '53846f204a6f846f'],
  ['CP865', 'Søby Bageri', '539b627920426167657269'],
  ['737', 'Φούρνος', '94a6e7a8a4a6aa'],
  ['20866', 'Кафе Анна', 'ebc1c6c520e1cecec1'],
  ['LDID/87', 'Café Añil', '436166e92041f1696c'],
  ['LDID/201', 'Кафе Анна', 'cae0f4e520c0edede0'],
  ['LDID/36', 'São João', '53846f204a6f846f'],
  ['ISO 8859_2', 'Żabka Łódź', 'af61626b6120a3f364bc'],
])('reads a .cpg of %s', (cpg, text, hex) => {
  expect(read(cpg, hex)).toBe(text);
});

it('reads the mark of a Turkish .dbf without a .cpg', () => {
  expect(read(undefined, '468d728d6e', 107)).toBe('Fırın');
});

it.each(['869', 'Mazovia', 'LDID/105'])('asks about %s only where it matters', (cpg) => {
  expect(read(cpg, '426172')).toBe('Bar');
  expect(() => read(cpg, '42a172')).toThrow(
    expect.objectContaining({ fault: expect.objectContaining({ code: 'encoding-wrong' }) }),
  );
});
