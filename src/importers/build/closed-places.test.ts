import { expect, it } from 'vitest';
import { buildTown, csv, fileOf } from '../../../test/support/tables';

/** The names that are kept, of rows that have these cells. */
async function kept(columns, rows, corrections = {}) {
  const table = [
    ['name', 'category', 'lat', 'lon', ...columns],
    ...rows.map((cells, at) => [`Shop ${at}`, 'Bakery', '-34.6', '-58.38', ...cells]),
  ];
  const file = fileOf('shops.csv', csv(table));
  const { city } = await buildTown({ places: [{ file, ...corrections }] });
  return city.places.map(({ name }) => name);
}
const BLANKS = Array.from({ length: 1001 }, () => ['']);

it.each([
  ['operating_status', 'permanently_closed'],
  ['business_status', 'CLOSED_PERMANENTLY'],
  ['Status', 'Dauerhaft geschlossen'],
  ['Situação', 'Baixada'],
  ['État', 'Fermé'],
  ['operating_', 'permanently_closed'],
  ['business_s', 'CLOSED_PERMANENTLY'],
  ['date_close', '2021-03-04'],
  ['etatAdministratifEtablissement', 'F'],
  ['etatAdministratifUniteLegale', 'C'],
  ['etatadmini', 'F'],
  ['situacao_cadastral', '08'],
  ['Betriebsstatus', 'geschlossen'],
  ['store_status', 'Closed'],
  ['CompanyStatus', 'Dissolved'],
  ['DissolutionDate', '2021-03-04'],
  ['opheffingsdatum', '20210304'],
  ['영업상태명', '폐업'],
  ['closed_on', '2021-03-04'],
  ['closed_at', '2021-03-04T10:00:00Z'],
  ['ClosedDateTime', '2021-03-04 10:00'],
  ['closure', '2021-03'],
  ['closing', '4 March 2021'],
  ['year_closed', '2000'],
  ['closing_year', '2019.0'],
  ['end_date', '2021-03-04'],
  ['Location End Date', '03/24/2021'],
  ['shutdown_date', '20210304'],
  ['ceased_trading', '03/2021'],
  ['Fecha de baja', '04/03/2021'],
  ['fecha_cese', '04/03/2021'],
  ['dateFermeture', '2021-03-04'],
  ['Schließungsdatum', '04.03.2021'],
  ['data_encerramento', '04/03/2021'],
  ['Data cessazione', '04/03/2021'],
  ['Дата закрытия', '04.03.2021'],
  ['폐업일자', '20210304'],
])('leaves out a place whose %s is %s, early or late in the file', async (column, cell) => {
  expect(await kept([column], [[''], [cell]])).toEqual(['Shop 0']);
  expect(await kept([column], [...BLANKS, [cell]])).toHaveLength(BLANKS.length);
});

it.each([
  ['closing_date', '2999-01-01'],
  ['end_date', '9999-12-31'],
  ['date_closed', '1900-01-01'],
  ['date_closed', '0000-00-00'],
  ['closing', '18:00'],
  ['close', '2000'],
  ['cierre', '1930'],
  ['closes', '1899-12-30 18:00'],
  ['closing_time', '2021-03-04 18:00'],
  ['Hora de cierre', '2015'],
  ['closed_on', 'Sunday'],
  ['closed_on_sunday', 'yes'],
  ['closed_until', '2021-03-04'],
  ['lease_end_date', '2021-03-04'],
  ['opening_date', '2021-03-04'],
  ['status', '1'],
  ['status', 'F'],
  ['etatAdministratifEtablissement', 'A'],
  ['situacao_cadastral', '02'],
  ['inspection_status', 'Closed'],
  ['drive_thru_status', 'closed'],
  ['INSPECTIONSTATUS', 'Closed'],
  ['estado_expediente', 'Cerrado'],
  ['kitchen_closed', 'yes'],
  ['date_closed_for_refit', '2019-03-01'],
  ['complaint_closed_date', '2019-03-01'],
  ['date_fermeture_travaux', '2019-03-01'],
  ['close', 'yes'],
  ['status', '2021'],
  ['status_date', '2021-03-04'],
  ['status', 'temporarily_closed'],
  ['estado', 'Baja California'],
])('keeps a place whose %s is %s, early or late in the file', async (column, cell) => {
  expect(await kept([column], [[''], [cell]])).toHaveLength(2);
  expect(await kept([column], [...BLANKS, [cell]])).toHaveLength(BLANKS.length + 1);
});

it("reads a spreadsheet's serial dates, beside those of the year 9999", async () => {
  expect(await kept(['date_closed'], [['2958465'], ['2958465'], ['44279']])).toHaveLength(2);
});

it('reads both a status and a date, unless the user names one', async () => {
  const columns = ['status', 'date_closed'];
  const rows = [
    ['open', ''],
    ['closed', ''],
    ['', '2021-03-04'],
  ];
  expect(await kept(columns, rows)).toEqual(['Shop 0']);
  expect(await kept(columns, rows, { columns: { status: 'closed' } })).toEqual([
    'Shop 0',
    'Shop 2',
  ]);
});

it('takes only the end of the business from the status of something else', async () => {
  expect(await kept(['permit_status'], [['Closed'], ['Out of Business']])).toEqual(['Shop 0']);
});
