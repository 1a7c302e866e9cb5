import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { csv, fileOf, workbook } from '../../../test/support/tables';
import { said } from '../../../test/support/words';
import { LIMITS, readTable } from '.';

async function read(content, options) {
  const table = await readTable(fileOf('a.csv', content), options);
  const rows = [];
  for await (const batch of table.batches()) rows.push(...batch);
  return { ...table, cells: rows.map((row) => row.cells), numbers: rows.map((row) => row.number) };
}

describe('readTable', () => {
  it('numbers rows as a spreadsheet does, past titles, units, gaps and totals', async () => {
    const table = await read(
      'Shops of 2024\n\nname,size,rent\n,m,(€)\nA,1,5\n\n,,\n"B\nb",2,6\nTotal,3,11\n',
    );
    expect(table.columns).toEqual(['name', 'size', 'rent']);
    expect(table.numbers).toEqual([5, 8]);
    expect(said(table.notices[0])).toMatch(/row 9.*totals/);
  });

  it('keeps a row called Total that is not the last', async () => {
    expect((await read('name,size\nTotal,1\nShell,2\n')).numbers).toEqual([2, 3]);
  });

  it.each([
    '17\tmale\t3\n18\tfemale\t4\n',
    'u1,red,bus\nu2,blue,car\n',
    'ann,red\nbob,red\n',
    'u1,,,\nu2,3,4,5\n',
  ])('sees that %j has no header', async (text) => {
    const table = await read(text);
    expect([table.columns[0], table.numbers]).toEqual(['Column 1', [1, 2]]);
  });

  it('takes the word of the caller about the header', async () => {
    expect((await read('2019,2020\n1,2\n', { header: true })).columns).toEqual(['2019', '2020']);
    expect((await read('ann,red\nbob,blue\n', { header: false })).numbers).toEqual([1, 2]);
  });

  it('gives every column a name of its own', async () => {
    expect((await read('name,,name,\n1,2,3,\n')).columns).toEqual(['name', 'Column 2', 'name (3)']);
  });

  it('tells the decimal mark from the numbers, and leaves it open where they do not say', async () => {
    const texts = [
      'a;b\n1.200;3,5\n',
      'a;b\n1.200;3.5\n',
      'a;b\n1.200;3\n',
      'a,b\n1.200,3\n',
      'a\tb\n1,200\t3\n',
    ];
    const tables = await Promise.all(texts.map((text) => read(text)));
    expect(tables.map((table) => table.decimalMark)).toEqual([',', '.', null, '.', null]);
  });

  it('reads stray quotation marks in a tab-separated dump as text', async () => {
    expect((await read('id\tname\n1\t"Joe" Diner\n2\tBar\n')).cells).toEqual([
      ['1', '"Joe" Diner'],
      ['2', 'Bar'],
    ]);
  });

  it('names the row of a quotation that swallows the rest', async () => {
    await expect(read('id,name\n1,A\n2,"B\n3,C\n')).rejects.toRefuse(
      /a.csv, row 3: a quotation mark/,
    );
  });

  it('refuses an endless row, an empty file and a file that is not text', async () => {
    await expect(read('a'.repeat(LIMITS.rowCharacters + 1))).rejects.toRefuse(
      /row 1: the row is longer/,
    );
    await expect(read('\n,,\n')).rejects.toRefuse('a.csv is empty.');
    await expect(read(Buffer.from('89504e470d0a1a0a0000000d', 'hex'))).rejects.toRefuse(
      /a.csv is not a table/,
    );
  });

  it('reads back whatever cells were written, across chunks', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom('x', 'é', '"', ',', ';', ' ', '1') })
      .map((text) => `w${text}w`);
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), {
      minLength: 1,
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t', '|'), async (some, separator) => {
        const many = Array(2500).fill(some).flat();
        const table = await read(csv([['a', 'b', 'c'], ...many], separator, '\r\n'), {
          header: true,
        });
        expect(JSON.stringify(table.cells)).toBe(JSON.stringify(many));
      }),
      { numRuns: 15 },
    );
  });
});

describe('workbooks', () => {
  const book = workbook({
    Notes: [['Made in March']],
    Visits: [
      ['user', 'spent', 'time'],
      ['007', 1.234, { serialDate: 45_352.375 }],
      [],
      [12, 3, ''],
    ],
  });

  it('reads the longest sheet, with text, numbers and dates as they show', async () => {
    const table = await read(book);
    expect(table.cells).toEqual([
      ['007', '1.2340', '2024-03-01 09:00:00'],
      ['12', '3', ''],
    ]);
    expect(table).toMatchObject({ sheets: ['Visits', 'Notes'], numbers: [2, 4] });
    expect(table.notices[0].code).toBe('sheet-guessed');
  });

  it('reads the sheet that is asked for', async () => {
    expect((await read(book, { sheet: 'notes' })).columns).toEqual(['Made in March']);
    await expect(read(book, { sheet: 'Other' })).rejects.toRefuse(
      /Its sheets are "Visits", "Notes"/,
    );
  });

  it('refuses other zip files and bombs', async () => {
    await expect(read(zipSync({ 'a.csv': Buffer.from('a,b') }))).rejects.toRefuse(
      /zip file of another kind/,
    );
    const bomb = Buffer.from(zipSync({ 'sheet.xml': randomBytes(500_000) }));
    bomb.writeUInt32LE(LIMITS.workbookBytes + 1, bomb.indexOf('PK\u0001\u0002') + 24);
    await expect(read(bomb)).rejects.toRefuse(/unpacks to more than the limit/);
  });
});
