import { Option, type Command } from 'commander';
import { DEFAULT_JOIN_DISTANCE } from '../engine/city/build';
import { encodeCity } from '../engine/city/format';
import { MOST } from '../engine/customers/build';
import type { CustomerOptions } from '../engine/customers/input';
import type { Box } from '../engine/network/types';
import { buildFromFiles } from '../importers/build/build';
import type { BuildRequest, BuildResult, DataFile, DataRole } from '../importers/build/types';
import { ifPlaces } from '../words/importing/grammar';
import { Refusal } from '../words/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { box, distance, wholeNumber } from './arguments';
import { companionsOf, openFile, openWithCompanions, realPath, writeAtomically } from './files';
import { openCity } from './open-city';
import { withProgress } from './output';
import { printReport } from './report';
import { addTableOptions, type TableArgument } from './table-options';

interface Flags extends CustomerOptions {
  out: string;
  roads?: string;
  nodes?: string;
  city?: string;
  name?: string;
  credit?: string[];
  box?: Box;
  joinCrossings?: boolean;
  joinLimit?: number;
  skipBadRows?: boolean;
  replaceCustomers?: boolean;
  scenarioOut?: string;
  json?: boolean;
}

const TAGS_NEED_FILE = '--tag and --scenario-out go together: tags are kept in a scenario file.';

/** Only the files show whether there is a scenario, since a list of people needs no tag. */
function checkScenarioOut({ scenarioOut }: Flags, { scenario, report }: BuildResult): void {
  if (scenarioOut && !scenario) throw new Refusal(TAGS_NEED_FILE);
  const pooled = report.notices.find((notice) => notice.code === 'homes-pooled');
  if (scenarioOut || !pooled) return;
  throw new Refusal(
    `${pooled.file} was read as a list of people, whose homes never go into a city file. Give --scenario-out to have them pooled in a scenario. ${ifPlaces(COMMAND_FORMATTER)}`,
  );
}

async function checkFlags(flags: Flags, tables: TableArgument[]): Promise<void> {
  if (!flags.roads && !flags.city)
    throw new Refusal('Give --roads for a new city, or --city to add to one.');
  if (!flags.scenarioOut && tables.some(({ tag }) => tag)) throw new Refusal(TAGS_NEED_FILE);
  if (tables.some(({ tag, ours, salesPeriod }) => tag !== 'mine' && (ours || salesPeriod)))
    throw new Refusal('--ours and --sales-period are for a table of stores: give it --tag mine.');
  const parts = await Promise.all(tables.map(({ path }) => companionsOf(path)));
  const inputs = [flags.nodes, ...tables.map(({ path }) => path), ...parts.flat()];
  const taken = await Promise.all(inputs.filter((name) => name !== undefined).map(realPath));
  const refuseAny = async (name: string, paths: string[]): Promise<void> => {
    if (!paths.includes(await realPath(name))) return;
    throw new Refusal(`${name} is named twice, and would be overwritten. Write to another file.`);
  };
  await refuseAny(flags.out, taken);
  if (!flags.scenarioOut) return;
  // Only the new city may take the place of the one that is added to.
  const cities = await Promise.all([flags.out, flags.city ?? flags.out].map(realPath));
  await refuseAny(flags.scenarioOut, [...taken, ...cities]);
}

async function toRequest(flags: Flags, tables: TableArgument[]): Promise<BuildRequest> {
  const { box, joinCrossings, skipBadRows, groups, traits, traitRule, clustering, habits, seed } =
    flags;
  const nodes = flags.nodes ? await openFile(flags.nodes) : undefined;
  const files: Record<DataRole | 'roads', DataFile[]> = {
    roads: [],
    places: [],
    residents: [],
    checkins: [],
    profiles: [],
  };
  for (const { role, path, ...corrections } of tables) {
    files[role].push({ ...(await openWithCompanions(path)), skipBadRows, ...corrections });
  }
  const roads = files.roads.at(-1);
  return {
    roads: roads && { ...roads, nodes, box, joinCrossings },
    city: flags.city ? await openCity(flags.city) : undefined,
    name: flags.name,
    credits: flags.credit,
    places: files.places,
    residents: files.residents[0],
    residentsPartner: files.residents[1],
    checkins: files.checkins[0],
    replaceCustomers: flags.replaceCustomers,
    profiles: files.profiles[0],
    maxJoinDistance: flags.joinLimit,
    customers: { groups, traits, traitRule, clustering, habits, seed },
  };
}

async function build(flags: Flags, tables: TableArgument[]): Promise<void> {
  await checkFlags(flags, tables);
  const request = await toRequest(flags, tables);
  const built = await withProgress((onProgress) => buildFromFiles(request, onProgress));
  checkScenarioOut(flags, built);
  const { city, scenario } = built;
  await writeAtomically([
    ...(flags.scenarioOut
      ? [{ name: flags.scenarioOut, content: `${JSON.stringify(scenario, null, 2)}\n` }]
      : []),
    { name: flags.out, content: encodeCity(city) },
  ]);
  printReport(built, flags);
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .description('build a city file from roads, places, residents and customers, or add to one')
    .optionsGroup('The city:')
    .requiredOption('--out <city>', 'the .city file to write')
    .option('--roads <file>', 'OpenStreetMap, lines in a GIS file, an edge table or an edge list')
    .option('--nodes <file>', 'the coordinates that go with an edge table or edge list')
    .addOption(
      new Option('--city <city>', 'add to this city, in place of --roads').conflicts([
        'roads',
        'nodes',
        'box',
        'joinCrossings',
      ]),
    )
    .option('--name <name>', "the city's name")
    .option(
      '--credit <text>',
      'whom to credit for the data; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--box <w,s,e,n>', 'keep only the roads in this box', box)
    .option('--join-crossings', 'join all lines that cross or nearly meet')
    .option('--no-join-crossings', 'join none, even if the roads then fall apart')
    .option(
      '--join-limit <metres>',
      `how far from a street a place may be (default: ${DEFAULT_JOIN_DISTANCE})`,
      distance,
    )
    .option('--skip-bad-rows', 'report faulty rows of tables and go on')
    .option(
      '--scenario-out <file>',
      'write the tagged places, stores and pooled homes as a scenario',
    )
    .option('--json', 'print the report as JSON');
  const tables = addTableOptions(command);
  command
    .optionsGroup('Customers:')
    .option('--replace-customers', 'let the check-ins replace the customers that --city has')
    .option(
      '--groups <k>',
      "the most groups among a place's customers (default: 4)",
      wholeNumber(1, MOST.groups),
    )
    .option('--traits <n>', 'traits for each group (default: 4)', wholeNumber(1, MOST.traits))
    .addOption(
      new Option('--trait-rule <rule>', 'how traits are chosen')
        .choices(['spread', 'variation'])
        .default('spread'),
    )
    .addOption(
      new Option('--clustering <method>', 'how groups are found')
        .choices(['em', 'k-means'])
        .default('em'),
    )
    .option('--habits', 'add habits read from the check-ins to the profiles')
    .option('--seed <n>', 'the seed of the clustering (default: 1)', wholeNumber(0, 2 ** 32 - 1))
    .action((flags: Flags) => build(flags, tables));
}
