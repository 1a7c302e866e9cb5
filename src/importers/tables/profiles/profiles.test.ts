import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../../test/support/tables';
import { withMessage } from '../../../../test/support/words';
import { readProfiles } from './profiles';
import { openTable } from '../open';
import { TableReader } from '../table-reader';

async function read(text, corrections = {}) {
  const reader = new TableReader(
    await openTable(fileOf('people.csv', text), corrections),
    'profiles',
    corrections,
  );
  const { userIds, columns } = await readProfiles(reader);
  return {
    userIds,
    columns: columns.map((column) => ({ ...column, values: [...column.values] })),
    notices: reader.notices.map(withMessage),
  };
}

const readColumn = async (cells, corrections, name = 'a') =>
  (
    await read(
      `user\t${name}\n${cells.map((cell, user) => `u${user}\t${cell}\n`).join('')}`,
      corrections,
    )
  ).columns[0];

describe('readProfiles', () => {
  it('never reads a gap as zero', async () => {
    expect((await readColumn(['1.5E-03', '?', 'NULL', 'N/A', '', '0'])).values).toEqual([
      0.0015,
      NaN,
      NaN,
      NaN,
      NaN,
      0,
    ]);
    expect((await readColumn(['bus', '?', 'none'])).values).toEqual([0, -1, 1]);
  });

  it('makes one word of its spellings', async () => {
    expect(await readColumn(['Café', 'CAFÉ.', 'Cafe\u0301', 'bar'])).toEqual({
      name: 'a',
      kind: 'words',
      levels: ['bar', 'Café'],
      values: [1, 1, 1, 0],
    });
  });

  it.each([
    [['Low', 'Medium', 'High']],
    [['under 18', '18-24', '25–64', '65+']],
    [['0', '1', '2', '3+']],
    [['<$25k', '$25k-100k', '>$100k']],
    [['under 25k', '25-50k', '50 to 100k', '100k+']],
    [['under 500', '500-1k', '1-2k']],
    [['0-499', '500-999', '1.000-1.999', '2.000+']],
  ])('puts %j in order', async (levels) => {
    expect(await readColumn(levels.toReversed())).toMatchObject({ kind: 'ordered', levels });
  });

  it('takes an order from the user, which must place every value', async () => {
    const cells = ['social', 'Abstemious', 'casual'];
    expect(
      await readColumn(cells, { order: { A: ['abstemious', 'casual', 'social', 'heavy'] } }),
    ).toMatchObject({ kind: 'ordered', values: [2, 0, 1] });
    await expect(readColumn(cells, { order: { a: ['casual', 'social'] } })).rejects.toRefuse(
      'its order leaves out: "Abstemious"',
    );
  });

  it('reads dates as years, and area codes as words', async () => {
    expect((await readColumn(['1990-07-02', '2 Jan 2001'])).values).toEqual([
      expect.closeTo(1990.5, 1),
      expect.closeTo(2001, 1),
    ]);
    expect((await readColumn(['012', '902'], {}, 'Area code')).levels).toEqual(['012', '902']);
  });

  it('does not put a birth with a two-digit year in the future', async () => {
    const years = async (name) =>
      (await readColumn(['15/03/68', '15/03/85', '15/03/04'], {}, name)).values.map(Math.floor);
    expect(await years('Date of birth')).toEqual([1968, 1985, 2004]);
    expect(await years('Card expires')).toEqual([2068, 1985, 2004]);
  });

  it('reads a file without a header, and says what its traits will be called', async () => {
    expect(await read('21928\tmale\t419\n42029\tfemale\t964\n')).toMatchObject({
      userIds: ['21928', '42029'],
      columns: [
        { kind: 'words', values: [1, 0] },
        { kind: 'number', values: [419, 964] },
      ],
      notices: [{ code: 'profiles-unnamed', message: expect.stringContaining('"Column 2"') }],
    });
  });

  it('leaves out, and names, the columns that single people out', async () => {
    const rows = Array.from(
      { length: 12 },
      (_, user) => `u${user},Smith,555010${user},tag-${user}-x,${20 + user}\n`,
    );
    const { columns, notices } = await read(`user,Last name,Phone,handle,age\n${rows.join('')}`);
    expect(columns.map(({ name }) => name)).toEqual(['age']);
    expect(notices[0].message).toContain('"Last name", "Phone", "handle"');
  });

  it.each([
    ['latitude', '22.1'],
    ['Home longitude (°E)', '-100.9'],
    ['customer_lng', '-100.9'],
    ['Easting', '373000'],
    ['ZIP code', '90210'],
    ['Billing postcode', 'N1 9GU'],
    ['Address line 1', '1 High Street'],
    ['Contact e-mail', 'none'],
    ['Teléfono', '600123456'],
    ['Work phone no.', '5550100'],
    ['Vorname', 'Ann'],
    ['reach', 'ann@example.com'],
    ['reach', '+34 600 123 456'],
    ['reach', '0600123456'],
    ['where', '22.1399, -100.9788'],
  ])('leaves out the column %s of %s, unless it is given a meaning', async (name, cell) => {
    const text = `user\t${name}\nu1\t${cell}\nu2\t${cell}\n`;
    expect(await read(text)).toMatchObject({
      columns: [],
      notices: [{ code: 'columns-unused', message: expect.stringContaining(`"${name}"`) }],
    });
    expect((await read(text, { columns: { [name]: 'words' } })).columns).toHaveLength(1);
  });

  it.each([
    ['E-mail opt-in', 'yes'],
    ['Tier name', 'Gold'],
    ['How long a member', '3'],
    ['Home town', 'Leeds'],
    ['joined', '01-03-2020'],
    ['income', '250000000'],
  ])('keeps the column %s of %s', async (name, cell) => {
    expect(await readColumn([cell, cell], {}, name)).toMatchObject({ name });
  });

  it('knows positions without a header, and tells them from scores', async () => {
    const row = (user) =>
      `u${user},22.13999${user},-100.9788${user},red,0.1234${user},0.5678${user}\n`;
    const { columns } = await read(row(1) + row(2));
    expect(columns.map(({ name }) => name)).toEqual(['Column 4', 'Column 5', 'Column 6']);
  });

  it('stops at a word among numbers, or counts it as missing on request', async () => {
    const cells = ['1', '2', '3', '4', '5', 'about 6'];
    await expect(readColumn(cells)).rejects.toRefuse(
      'people.csv, row 7: "about 6" in column "a" is not a number',
    );
    expect((await readColumn(cells, { skipBadRows: true })).values).toEqual([1, 2, 3, 4, 5, NaN]);
  });

  it('takes a repeated profile once, and refuses a different one', async () => {
    expect((await read('user,age,car\nu1,30,\nu1,30,\n')).userIds).toEqual(['u1']);
    await expect(read('user,age\nu1,30\nu1,31\n')).rejects.toRefuse(
      'row 3: the customer "u1" has a different profile in row 2',
    );
  });
});
