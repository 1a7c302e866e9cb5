import { describe, expect, it } from 'vitest';
import { fileOf } from '../../../test/support/tables';
import { reportWarnings } from '../../cli/report';
import { buildFromFiles } from './build';

/** A made-up street with number 48, at a real town's position. */
function townFile([name, lat, lon, street]) {
  const tag = (key, value) => `<tag k="${key}" v="${value}"/>`;
  const node = (id, east, tags = '') =>
    `<node id="${id}" lat="${lat}" lon="${lon + east / 1000}">${tags}</node>`;
  const elements = [
    node(1, 0),
    node(2, 4),
    node(3, 1, tag('addr:street', street) + tag('addr:housenumber', 48)),
    node(4, 2, tag('place', 'town') + tag('name', name)),
    `<way id="1"><nd ref="1"/><nd ref="2"/>${tag('highway', 'residential')}${tag('name', street)}</way>`,
  ];
  return new File([`<osm version="0.6">${elements.join('')}</osm>`], 'town.osm');
}

async function read(town, endings) {
  const door = /Street|Rue/.test(town[3]) ? `48 ${town[3]}` : `${town[3]} 48`;
  const rows = ['', ...endings].map((ending, at) => `r${at};${door}${ending}`);
  const { city, report } = await buildFromFiles({
    roads: { file: townFile(town) },
    places: [{ file: fileOf('p.csv', ['id;address', ...rows].join('\n')), people: false }],
  });
  const kept = endings.filter((_, at) => city.places.some(({ id }) => id === `r${at + 1}`));
  return { kept, warnings: reportWarnings(report).join('\n') };
}

const MADRID = ['Madrid', 40.4, -3.7, 'Calle Mayor'];

describe.each([
  [
    ['Columbus', 40, -83, 'Main Street'],
    ' Trlr 9| PMB 120| Hangar 4|, Stand 12|, annexe|, Ohio|, Downtown|, Columbus, OH 43215|, Columbus Ohio',
    ', Dublin, OH|, Dublin, Ohio|, Columbus, GA| Columbus GA 31901|, Columbus, Georgia|, dayton|, Dayton 2| - Dublin',
  ],
  [
    ['München', 48.14, 11.57, 'Hauptstraße'],
    ' Rgb.| Anb.|, Munich|, 80331 Munich|, Bayern|, Schwabing, Munich|, München-Schwabing|, Zentrum',
    ', Dachau|, Dachau, Bayern|, Hamburg|, Cologne|, Salzburg|, Garching bei München|, 85748 Garching b. München',
  ],
  [
    ['Warszawa', 52.23, 21, 'Długa'],
    ', Warsaw|, mazowieckie|, Mazowieckie|, woj. mazowieckie',
    ', Kraków|, Piaseczno, mazowieckie|, Piaseczno k. Warszawa',
  ],
  [
    ['Leeds', 53.8, -1.55, 'Mill Street'],
    ', West Yorkshire',
    ', Bradford|, Otley, West Yorkshire|, Wakefield, Leeds Road',
  ],
  [['Krems', 48.41, 15.6, 'Hauptstraße'], ', Niederösterreich', ', Wien|, Vienna'],
  [['Viernheim', 49.54, 8.58, 'Hauptstraße'], ', Hessen', ', Mannheim'],
  [['Salford', 53.49, -2.27, 'Mill Street'], ', Salford', ', Manchester'],
  [['London', 51.5, -0.12, 'Mill Street'], ', London, UK|, London SW1A 1AA', ', London, Ontario'],
  [
    ['Porto Alegre', -30.03, -51.2, 'Rua dos Andradas'],
    ' - Centro| - Bom Fim| - Bom Fim, 90020-000|, Rio Grande do Sul',
    ' - Canoas - RS| - Centro, Canoas| - Pelotas',
  ],
  [['Lyon', 45.76, 4.83, 'Rue Victor Hugo'], ' BP 12| CS 70012|, Lyon 2e', ', Sainte-Foy-lès-Lyon'],
  [['Brno', 49.2, 16.61, 'Husova'], ', Brno 2', ', Praha 5'],
])('in %j', (town, here, elsewhere) => {
  it.each(here.split('|'))('an address that ends in “%s” is kept', async (ending) => {
    expect((await read(town, [ending])).kept).toEqual([ending]);
  });

  it.each(elsewhere.split('|'))('one that ends in “%s” is left out and named', async (ending) => {
    const { kept, warnings } = await read(town, [ending]);
    expect(kept).toEqual([]);
    expect(warnings).toMatch(/another town.*row 3 .*names "/);
  });
});

it('tells a town in the province from a district, where another row gives its postcode', async () => {
  const rows = [', Getafe, Madrid', ', 28901 Getafe', ', Chamberí, Madrid'];
  expect((await read(MADRID, rows)).kept).toEqual([', Chamberí, Madrid']);
});

it('warns of a name that it takes for no town’s', async () => {
  expect((await read(MADRID, [', Puesto 12'])).warnings).toMatch(/taken for this town.*"Puesto"/);
});
