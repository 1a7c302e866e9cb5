import { expect, it } from 'vitest';
import { fileOf, TOWN } from '../../../../test/support/tables';
import { withMessage } from '../../../../test/support/words';
import { readShortlist } from './shortlist';

it('reads premises with and without a rent, and reports those without a position', async () => {
  const file = fileOf(
    'vacant.csv',
    'Address;Lat;Lon;Rent (€)\nFlorida 1;-34,6;-58,38;1.200\nPerú 2;-34,61;-58,37;?\nLima 3;;;900',
  );
  const { shortlist, notices } = await readShortlist(file, TOWN);
  expect({ shortlist, notices: notices.map(withMessage) }).toEqual({
    shortlist: [
      { id: expect.any(String), name: 'Florida 1', x: -58.38, y: -34.6, rent: 1200 },
      { id: expect.any(String), name: 'Perú 2', x: -58.37, y: -34.61 },
    ],
    notices: [
      { code: 'rows-skipped', message: 'vacant.csv: 1 left out, no position: row 4 ("Lima 3").' },
    ],
  });
});
