import { settingsFrom } from '../../engine/customers/build';
import type { Progress } from '../../engine/messages';
import { guessListKind } from '../homes/recognise';
import { listsPeople } from '../homes/list-kind';
import { cleanText, type InputFile } from '../input';
import { stopIfCancelled } from '../input/byte-source';
import { creditsOf } from '../layers/credits';
import { addResidents, openResidents, reportOn, type ResidentsFile } from '../residents';
import { openTable } from '../tables/open';
import { TableReader } from '../tables/table-reader';
import { addCustomers } from './add-customers';
import { cityFromRoads } from './city-from-roads';
import { joinHomes } from './join-homes';
import { joinPlaces, type CityDraft } from './join-places';
import { BuildError, type ImportStage } from './messages';
import { finishStores } from './stores/finish';
import { joinStores } from './stores/join';
import { readsAsStores } from './stores/recognise';
import { summarise } from './summary';
import { taggedScenario, type JoinedFile } from './tagged';
import type { BuildRequest, BuildResult, DataFile, DataRole } from './types';

function checkRequest(request: BuildRequest): void {
  const { roads, city, checkins, profiles, maxJoinDistance = 1, customers = {} } = request;
  if (!roads === !city) throw new BuildError({ code: 'roads-or-city' });
  if (!(maxJoinDistance >= 0)) throw new BuildError({ code: 'join-limit-invalid' });
  if (profiles && !checkins)
    throw new BuildError({ code: 'profiles-alone', file: profiles.file.name });
  if (checkins && city?.customers && !request.replaceCustomers) {
    const { simulated } = city.customers;
    throw new BuildError({ code: 'customers-at-stake', file: checkins.file.name, simulated });
  }
  settingsFrom(customers);
}

/** A till's "Location" may be a counter, so a shop that the user names overrules a guessed column. */
function overrulePlace({ meanings, guess, table, notices }: TableReader): void {
  const column = meanings.indexOf('place');
  if (column < 0 || guess.given.has('place')) return;
  meanings[column] = undefined;
  notices.push({ code: 'shop-overrules', file: table.name, column: table.columns[column] });
}

/** Opens every table before the slow work on the roads, so that a wrong file is refused at once. */
async function openTables(
  request: BuildRequest,
  onProgress: Progress<ImportStage>,
  signal?: AbortSignal,
): Promise<{
  places: TableReader[];
  checkins?: TableReader;
  profiles?: TableReader;
  residents?: ResidentsFile;
}> {
  const optionsFor = (file: InputFile) => ({
    signal,
    onProgress: (done: number) => onProgress({ code: 'reading-file', file: file.name }, done),
  });
  const open = async ({ file, ...corrections }: DataFile, role: DataRole): Promise<TableReader> => {
    const table = await openTable(file, { ...corrections, role, ...optionsFor(file) });
    return new TableReader(table, role, corrections);
  };
  const places: TableReader[] = [];
  for (const source of request.places ?? []) places.push(await open(source, 'places'));
  const checkins = request.checkins && (await open(request.checkins, 'checkins'));
  if (checkins && request.checkins!.shop !== undefined) overrulePlace(checkins);
  const [residents, partner] = [request.residents, request.residentsPartner].map(
    (given) => given && { ...given, ...optionsFor(given.file) },
  );
  return {
    places,
    residents: residents && (await openResidents(residents, partner)),
    checkins,
    profiles: request.profiles && (await open(request.profiles, 'profiles')),
  };
}

/**
 * Builds a city from files, or adds them to a city. A city that is given is never changed.
 * `signal` stops it at the next read, or the next report of progress.
 */
export async function buildFromFiles(
  request: BuildRequest,
  listener?: Progress<ImportStage>,
  signal?: AbortSignal,
): Promise<BuildResult> {
  const onProgress: Progress<ImportStage> = (stage, fraction) => {
    stopIfCancelled(signal);
    listener?.(stage, fraction);
  };
  checkRequest(request);
  const { maxJoinDistance } = request;
  const tables = await openTables(request, onProgress, signal);
  const start = request.city
    ? { city: request.city, notices: [] }
    : (request.indexed ??
      (await cityFromRoads({ ...request.roads!, signal }, maxJoinDistance, onProgress)));
  const draft: CityDraft = { city: start.city, written: new Set(), maxJoinDistance };

  const joined: JoinedFile[] = [];
  const homes: Record<'positive' | 'negative', TableReader[]> = { positive: [], negative: [] };
  const storeFiles: Record<'mine' | 'negative', JoinedFile[]> = { mine: [], negative: [] };
  const hasOurs = request.places?.some(({ tag }) => tag === 'mine') ?? false;
  for (const [index, reader] of tables.places.entries()) {
    const source = request.places![index];
    if (readsAsStores(reader, source, hasOurs)) {
      storeFiles[source.tag === 'mine' ? 'mine' : 'negative'].push({ source, reader, places: [] });
    } else if (listsPeople(guessListKind(reader, source.category), source)) {
      // Homes exist only in a scenario, where an untagged one would mean nothing.
      const tag = source.tag === 'negative' ? 'negative' : 'positive';
      homes[tag].push(reader);
      joined.push({ source: { ...source, tag }, reader, places: [] });
    } else joined.push({ source, reader, places: await joinPlaces(draft, reader, source) });
  }
  // Stores are looked for among all the other places. Ours come first, as a list of rivals may have them too.
  for (const tag of ['mine', 'negative'] as const) {
    for (const { source, reader } of storeFiles[tag]) {
      const table = await joinStores(draft, reader, { ...source, tag });
      joined.push({ source, reader, places: table.stores, table });
    }
  }
  const pools = {
    positive: await joinHomes(draft, homes.positive, 'positive'),
    negative: await joinHomes(draft, homes.negative, 'negative'),
  };
  const listed = joined.flatMap(({ places }) => places);
  const { checkins, profiles } = tables;
  const shop = request.checkins?.shop ?? (listed.length === 1 ? listed[0].id : undefined);
  const options = request.customers ?? {};
  const customers =
    checkins && (await addCustomers(draft, { checkins, profiles, shop, options }, onProgress));

  const stores = finishStores(draft);

  const residents =
    tables.residents && (await addResidents(draft.city, tables.residents, maxJoinDistance));
  if (residents) draft.city = residents.city;

  const { meta: before } = draft.city;
  const name = cleanText(request.name ?? '') || before.name;
  const ofPlaces = tables.places.flatMap(({ table }) => creditsOf(table.columns));
  const credits = [...new Set([...before.credits, ...ofPlaces, ...(request.credits ?? [])])];
  const city = { ...draft.city, meta: { ...before, name, credits } };
  const scenario = taggedScenario(city, joined, pools, stores);

  const had = request.city?.places.length ?? 0;
  const total = city.places.length;
  const updated = [...draft.written].filter((index) => index < had).length;
  const counts = {
    places: { total, added: total - had, updated },
    checkins: customers?.report ?? null,
    ...(stores && { stores }),
    residents: residents?.report ?? reportOn(city),
  };
  const readers = [...tables.places, tables.residents?.reader, checkins, profiles].filter(
    (reader) => reader !== undefined,
  );
  const summary = summarise(city, counts);
  const notices = [
    ...start.notices,
    ...readers.flatMap((reader) => reader.notices),
    ...(residents?.notices ?? []),
    ...(customers?.notices ?? []),
    ...(total === 0 ? [{ code: 'no-places' as const }] : []),
  ];
  return {
    city,
    scenario,
    report: { summary, ...counts, tables: readers.map((reader) => reader.report()), notices },
  };
}
