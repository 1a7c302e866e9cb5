import { dumpStore } from './support/browserStore';
import { expect, test } from './support/Importer';
import { CHECKINS, PLACES, ROADS, table } from './support/shop-files';

const ROWS = [
  ['id', 'name', 'owner', 'size', 'sales', 'lat', 'lon'],
  ['s1', 'GIMNASIO', 'Acme', '300 m2', '$410,000', '-34.6102', '-58.3652'],
  ['s2', 'Norte', 'Acme', '1,200 sq ft', '0', '-34.59', '-58.375'],
  ['r1', 'Sur', 'Fitco', '500 m2', '$90,000', '-34.62', '-58.385'],
];
const RESIDENTS = table('census.csv', [
  ['lat', 'lon', 'population'],
  ['-34.6', '-58.38', '900'],
  ['-34.61', '-58.37', '700'],
]);

test('a table of stores is recognised among other files, and a second one updates it', async ({
  importer,
  page,
}) => {
  await importer.visit();
  await importer.add(ROADS, PLACES, CHECKINS, RESIDENTS, table('chain.csv', ROWS));
  await expect(importer.row('chain.csv')).toContainText('my stores');
  await expect(importer.preview).toContainText('Which stores are yours?');
  await importer.button('Those of “Acme”').click();
  await importer.choose('The sales are for', 'A month');
  await importer.previewed();
  await importer.build();
  await expect(importer.report).toContainText(
    '2 stores of yours and 1 rival, of which the map had 1',
  );
  await expect(importer.report).toContainText('Sales for a month');
  await expect(importer.report).toContainText('sales of zero, so a fit leaves them out: "Norte"');
  await importer.button('Keep it and review the stores').click();
  await importer.solved();

  await importer.menu('Add places or customers…');
  await importer.add(
    table('chain.csv', [
      ['id', 'name', 'owner', 'size', 'lat', 'lon'],
      ['s1', 'GIMNASIO', 'ours', '350', '-34.6102', '-58.3652'],
    ]),
  );
  await importer.choose('Meaning of size', 'Sales');
  await expect(importer.select('The sales are for')).toContainText('A month');
  await importer.choose('Meaning of size', 'Size');
  await importer.previewed();
  await importer.build();
  await expect(importer.report.getByRole('checkbox')).toBeChecked();
  await importer.button('Keep it and review the stores').click();
  await importer.solved();
  await importer.saved();
  const stored = (await dumpStore(page)).stores.scenarios.records.map(([, record]) => record);
  expect(stored).toMatchObject([
    {
      scenario: {
        goal: 'market',
        salesPeriod: 'month',
        mine: [
          { id: 's2', size: 111.48, sales: 0 },
          { id: 's1', size: 350, sales: 410000 },
        ],
        negative: [{ id: 'r1', size: 500 }],
      },
    },
  ]);
});
