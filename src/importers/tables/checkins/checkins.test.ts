import { describe, expect, it } from 'vitest';
import { fileOf, TOWN, workbook } from '../../../../test/support/tables';
import { withReasons } from '../../../../test/support/words';
import { readCheckins } from './checkins';
import { openTable } from '../open';
import { TableReader } from '../table-reader';

async function read(text, corrections = {}, shop) {
  const reader = new TableReader(
    await openTable(fileOf('till.csv', text), corrections),
    'checkins',
    corrections,
  );
  const { user, venue, hour, weekend, ...rest } = await readCheckins(reader, TOWN, shop);
  const codes = reader.notices.map(({ code }) => code);
  return {
    ...rest,
    user: [...user],
    venue: [...venue],
    hour: [...hour],
    weekend: [...weekend],
    codes,
    ...withReasons(reader.report()),
  };
}

const at = (times, corrections) =>
  read(`user\tplace\ttime\n${times.map((time) => `u\tp\t${time}\n`).join('')}`, corrections);

describe('layouts', () => {
  it('reads Foursquare, with its venues and its offset from UTC', async () => {
    const row = (user, time) =>
      `${user}\t49bbd6c0f964a520f4531fe3\t4bf58dd8d48988d127951735\tCoffee Shop\t-34.6001\t-58.3816\t-180\t${time}\n`;
    expect(
      await read(
        row(470, 'Sat Apr 07 01:00:00 +0000 2012') + row(12, 'Sat Apr 07 18:00:00 +0000 2012'),
      ),
    ).toMatchObject({
      userIds: ['470', '12'],
      venues: [
        { id: '49bbd6c0f964a520f4531fe3', category: 'Coffee Shop', x: -58.3816, y: -34.6001 },
      ],
      hour: [22, 15],
      weekend: [0, 1],
      codes: [],
    });
  });

  it('does not take a first row for a header because it has a word such as Restaurant', async () => {
    expect(
      (await read('1\tv1\tRestaurant\t-34.6001\t-58.3816\n2\tv2\tBar\t-34.6001\t-58.3816')).used,
    ).toBe(2);
    expect((await read('u1,Bar\nu2,Restaurant\nu3,Bar')).used).toBe(3);
  });

  it('reads exports that were pasted together with their headers', async () => {
    expect((await read('user,place\nann,a\nuser,place\nbo,b')).userIds).toEqual(['ann', 'bo']);
  });

  it('reads a workbook with dates and times of day in their own cells', async () => {
    const rows = [
      ['user', 'place', 'time'],
      ['u', 'p', { serialDate: 0.8125 }],
      ['u', 'p', { serialDate: 45_367 }],
    ];
    expect(await read(workbook({ Till: rows }))).toMatchObject({
      hour: [19, -1],
      weekend: [-1, 1],
    });
    await expect(read(workbook({ Till: [rows[0], [9.0072e18, 'p']] }))).rejects.toRefuse(
      'a spreadsheet has rounded',
    );
  });

  it('reads Gowalla, in the zone that is given or else that of the town', async () => {
    const text =
      '0\t2010-07-19T13:55:27Z\t-34.6001\t-58.3816\t15\n0\t2010-07-20T13:55:27Z\t-34.6101\t-58.3816\t420\n';
    const venues = [{ id: '15', y: -34.6001 }, { id: '420' }];
    expect(await read(text)).toMatchObject({
      venues,
      user: [0, 0],
      hour: [10, 10],
      codes: ['time-zone'],
    });
    expect(await read(text, { timeZone: 'America/La_Paz' })).toMatchObject({
      hour: [9, 9],
      codes: [],
    });
    await expect(read(text, { timeZone: 'Mars' })).rejects.toRefuse('"Mars" is not a time zone');
  });

  it('reads a till export with the date and the time apart', async () => {
    const text =
      'Receipt,Date,Time,Store,Loyalty card,Name,Total\n1,16/03/2024,7:05 PM,North,007,Ann Lee,3.50\n2,18/03/2024,9:00 AM,South,7,Bo Ek,4\n3,18/03/2024,9:01 AM,South,,,4';
    expect(await read(text)).toMatchObject({
      userIds: ['007', '7'],
      venues: [{ id: 'North', name: '' }, { id: 'South' }],
      hour: [19, 9],
      weekend: [1, 0],
      skipped: [{ reason: 'no customer', examples: ['row 4'] }],
    });
  });

  it('takes an hour and a weekend that are stated', async () => {
    expect(
      await read('user_id,venue_id,local_hour,is_weekend\n1,a,0,1\n1,a,23,False\n1,a,,'),
    ).toMatchObject({ hour: [0, 23, -1], weekend: [1, 0, -1] });
  });

  it('puts every visit at the shop where there is no place column', async () => {
    const text = 'email,lat,lon\nAnn@example.com,-34.6,-58.38\nann@example.com,-34.6,-58.38';
    await expect(read(text)).rejects.toRefuse(
      /till.csv has no column for the place.*say which shop/,
    );
    expect(await read(text, {}, 'mine')).toMatchObject({
      user: [0, 0],
      venues: [{ id: 'mine', x: NaN }],
    });
  });

  it("does not take customers' addresses for the position of a shop", async () => {
    const text =
      'user,store,lat,lon\na,North,-34.6,-58.38\nb,North,-34.61,-58.4\nc,North,-34.58,-58.36';
    expect(await read(text)).toMatchObject({ venues: [{ x: NaN }], codes: ['venues-move'] });
  });
});

describe('times', () => {
  it.each([
    '2024-03-16T19:30:00',
    '2024-03-16 19:30:00.123',
    '2024-03-17T01:00:00+05:30',
    '2024-03-16 15:30 -0400',
    '2024/03/16 19:30',
    '16/03/2024 19:30',
    '3/16/24 7:30 pm',
    '16.03.2024, 19:30',
    '16 Mar 2024 19:30',
    '16-MAR-24 19:30',
    'Saturday, March 16th, 2024 7:30:00 PM EST',
    '16 de marzo de 2024 19:30',
    '16. März 2024 19:30',
    '16MAR2024 19:30',
    'Sat Mar 16 19:30:00 CET 2024',
    '45367.8125',
    '45367,8125',
    '1710617400',
    '1710617400000',
  ])('reads %s as a Saturday evening', async (time) => {
    expect(await at([time], { timeZone: 'UTC' })).toMatchObject({
      hour: [19],
      weekend: [1],
      codes: [],
    });
  });

  it('does not take a weekday for the month that starts as it does', async () => {
    const tuesdays = ['martes, 16 de abril de 2024', 'mardi 16 juillet 2024', 'mar. 13 aout 2024'];
    expect(await at(tuesdays)).toMatchObject({ weekend: [0, 0, 0], codes: [] });
  });

  it('takes a time with an offset as local where no zone is given', async () => {
    expect(await at(['2024-03-16T19:30:00+09:00'])).toMatchObject({ hour: [19], codes: [] });
  });

  it.each(['-240', '-4', '-04:00', '-0400'])('reads the offset %s', async (offset) => {
    const text = `user,place,time,utc_offset\nu,p,2024-03-16T23:30Z,${offset}`;
    expect(await read(text)).toMatchObject({ hour: [19], codes: [] });
  });

  it.each(['utc_time', 'Time (UTC)', 'createdAtGMT'])(
    'takes the column %s to be in UTC',
    async (name) => {
      const text = `user,place,${name}\nu,p,2024-03-18 01:30`;
      expect(await read(text, { timeZone: 'America/New_York' })).toMatchObject({
        hour: [21],
        weekend: [1],
      });
      expect((await read(text)).codes).toEqual(['time-zone']);
    },
  );

  it('does not take a column for UTC where its name gives another offset', async () => {
    const text = 'user,place,Time (UTC+2)\nu,p,2024-03-18 01:30';
    expect(await read(text)).toMatchObject({ hour: [1], codes: [] });
  });

  it('reads an hour column on the twelve-hour clock, and says what it cannot read', async () => {
    const hours = ['7 PM', '7:30 pm', '12am', '19:00', '19h', '19.0', '19-20', 'noon', '31'];
    const text = `user,place,hour\n${hours.map((hour) => `u,p,${hour}\n`).join('')}`;
    expect(await read(text)).toMatchObject({
      hour: [19, 19, 0, 19, 19, 19, 19, -1, -1],
      codes: ['times-unreadable'],
    });
  });

  it('does not invent an hour for a date, or a day for a time', async () => {
    expect(await at(['2024-03-16', '20240318', '45367', '12:05 am'])).toMatchObject({
      hour: [-1, -1, -1, 0],
      weekend: [1, 0, 1, -1],
    });
  });

  it('lets any row settle whether the day comes first, and otherwise says that it is open', async () => {
    expect((await at(['02/03/2024', '01/06/2024', '13/06/2024'])).weekend).toEqual([1, 1, 0]);
    expect((await at(['02/03/2024', '01/04/2024', '06/13/2024', '06/08/2024'])).weekend).toEqual([
      1, 0, 0, 1,
    ]);
    expect(await at(['06/08/2024 10:00'])).toMatchObject({
      hour: [10],
      weekend: [-1],
      codes: ['date-order'],
    });
    expect((await at(['06/08/2024'], { dateOrder: 'month-first' })).weekend).toEqual([1]);
    expect((await at(['06/08/2024'], { dateOrder: 'day-first' })).weekend).toEqual([0]);
  });

  it('refuses dates that contradict each other, or the order that was given', async () => {
    await expect(at(['13/06/2024', '06/13/2024'])).rejects.toRefuse(
      /"13\/06\/2024" in row 2.*"06\/13\/2024" in row 3/,
    );
    await expect(at(['13/06/2024'], { dateOrder: 'month-first' })).rejects.toRefuse(
      'cannot be month-first',
    );
  });

  it('counts a visit whose time cannot be read, and says so', async () => {
    expect(await at(['soon', '2024-02-30 10:00', '25:00'])).toMatchObject({
      used: 3,
      hour: [-1, -1, -1],
      codes: ['times-unreadable'],
    });
  });
});
