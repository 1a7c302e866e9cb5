import { InvalidArgumentError, Option, type Command } from 'commander';
import { PERIODS } from '../engine/scenario/scenario';
import type { CheckinsFile, DataRole, PlacesFile } from '../importers/build/types';
import { COUNT_UNITS, type Meaning } from '../importers/tables/types';
import { Refusal } from '../words/say';
import { assignment, numberList } from './arguments';

/** A file named on the command line, with what the flags after it say about it. */
export interface TableArgument extends Omit<PlacesFile & CheckinsFile, 'file'> {
  role: DataRole | 'roads';
  path: string;
}

interface TableFlag {
  flags: string;
  description: string;
  choices?: string[];
  only?: DataRole;
  /** Whether roads take it, as well as tables. */
  roads?: boolean;
  apply(table: TableArgument, value: string): unknown;
}

const FILES: Record<DataRole, string> = {
  places: 'a table or a GIS file of places, by position or address; may be repeated',
  residents:
    'where people live: points or polygons with a count, or a GeoTIFF; twice for a table and its areas',
  checkins: 'who visited where: a till or loyalty export, Foursquare or Gowalla',
  profiles: 'a row for each customer',
};

const setting =
  (key: keyof TableArgument): TableFlag['apply'] =>
  (table, value) =>
    Object.assign(table, { [key]: value });

const FLAGS: TableFlag[] = [
  {
    flags: '--column <column=meaning>',
    description:
      'what a column means, by its name or number, such as Breite=lat or 3=ignore; for residents also sum, mean or code',
    roads: true,
    apply(table, value) {
      const [column, meaning] = assignment(value);
      table.columns = { ...table.columns, [column]: meaning.toLowerCase() as Meaning };
    },
  },
  {
    flags: '--order <column=a,b,c>',
    description: 'profiles: a column\'s values from low to high; use "|" if they hold commas',
    only: 'profiles',
    apply(table, value) {
      const [column, levels] = assignment(value);
      table.order = { ...table.order, [column]: levels.split(levels.includes('|') ? '|' : ',') };
    },
  },
  {
    flags: '--header',
    description: 'the file has a row of column names',
    apply: (table) => (table.header = true),
  },
  { flags: '--no-header', description: 'it has none', apply: (table) => (table.header = false) },
  {
    flags: '--encoding <name>',
    description: 'such as windows-1251, for text that is not UTF-8',
    roads: true,
    apply: setting('encoding'),
  },
  {
    flags: '--layer <name>',
    description: 'the layer of a GeoPackage or archive, or the folder of a KML file',
    roads: true,
    apply: setting('layer'),
  },
  {
    flags: '--crs <code>',
    description: 'the coordinate system, such as EPSG:2263, or "plane"',
    roads: true,
    apply: setting('crs'),
  },
  {
    flags: '--decimal-mark <mark>',
    description: 'how to read 1,200 and 1.200',
    choices: ['point', 'comma'],
    apply: (table, value) => (table.decimalMark = value === 'point' ? '.' : ','),
  },
  { flags: '--sheet <name>', description: 'the sheet of a workbook', apply: setting('sheet') },
  {
    flags: '--tag <tag>',
    description:
      'places: bring them in tagged; "mine" is for a table of stores, with owner, size and sales',
    choices: ['positive', 'negative', 'mine'],
    only: 'places',
    apply: setting('tag'),
  },
  {
    flags: '--ours <name>',
    description: 'stores: your name in the owner column; may be repeated',
    only: 'places',
    apply: (table, name) => (table.ours = [...(table.ours ?? []), name]),
  },
  {
    flags: '--sales-period <period>',
    description: 'stores: what the sales cover, where their heading does not say (default: year)',
    choices: [...PERIODS],
    only: 'places',
    apply: setting('salesPeriod'),
  },
  {
    flags: '--people',
    description: "places: they are people's homes, to pool in the scenario without names",
    only: 'places',
    apply: (table) => (table.people = true),
  },
  {
    flags: '--no-people',
    description: 'places: they are shops or other public places, which keep their names',
    only: 'places',
    apply: (table) => (table.people = false),
  },
  {
    flags: '--category <name>',
    description: 'places: the category of those that have none',
    only: 'places',
    apply: setting('category'),
  },
  {
    flags: '--counts <unit>',
    description: 'residents: what the numbers are, where the file does not say',
    choices: [...COUNT_UNITS],
    only: 'residents',
    apply: setting('counts'),
  },
  {
    flags: '--rows <column=value>',
    description: 'residents: read only these rows, such as year=2020; may be repeated',
    only: 'residents',
    apply(table, text) {
      const [column, value] = assignment(text);
      table.rows = { ...table.rows, [column]: value };
    },
  },
  {
    flags: '--add-up',
    description: 'residents: add all the rows or bands, even if they seem to repeat each other',
    only: 'residents',
    apply: (table) => (table.addUp = true),
  },
  {
    flags: '--shop <place>',
    description: 'check-ins: the shop that they were all at, by id, name or lon,lat',
    only: 'checkins',
    apply(table, value) {
      const point = numberList(value, 2);
      table.shop = point ? { name: 'My shop', x: point[0], y: point[1] } : value;
    },
  },
  {
    flags: '--date-order <order>',
    description: 'check-ins: how to read 01/02/2024',
    choices: ['day-first', 'month-first'],
    only: 'checkins',
    apply: setting('dateOrder'),
  },
  {
    flags: '--time-zone <zone>',
    description: 'check-ins: the zone for times in UTC, such as Europe/Madrid',
    only: 'checkins',
    apply: setting('timeZone'),
  },
];

/** Adds the flags for tables. The list that it returns fills as the command line is parsed. */
export function addTableOptions(command: Command): TableArgument[] {
  const tables: TableArgument[] = [];
  command.on('option:roads', (path: string) => tables.push({ role: 'roads', path }));
  command.optionsGroup('Tables:');
  for (const role of ['places', 'residents', 'checkins', 'profiles'] as const) {
    command.option(`--${role} <file>`, FILES[role], (path) => {
      const earlier = tables.filter((table) => table.role === role).length;
      if (role === 'places' || earlier < (role === 'residents' ? 2 : 1))
        return tables.push({ role, path });
      if (role === 'residents')
        throw new InvalidArgumentError(
          'Give --residents once, or twice for a table and its areas.',
        );
      throw new InvalidArgumentError(`Give --${role} once, with all the rows in one file.`);
    });
  }
  command.optionsGroup('Corrections, each for the file named before it:');
  for (const { flags, description, choices, only, roads, apply } of FLAGS) {
    const option = new Option(flags, description);
    command.addOption(choices ? option.choices(choices) : option);
    command.on(`option:${option.name()}`, (value: string) => {
      const table = tables.findLast(({ role }) =>
        role === 'roads' ? roads : role === (only ?? role),
      );
      if (!table) {
        const file = only
          ? `--${only}`
          : `${roads ? '--roads, ' : ''}--places, --checkins or --profiles`;
        throw new Refusal(`Put ${option.long} after the ${file} file that it is for.`);
      }
      apply(table, value);
    });
  }
  return tables;
}
