import { settingsFrom } from '../../engine/customers/build';
import type { Progress } from '../../engine/messages';
import { cleanText } from '../input';
import { openTable, Reading } from '../tables/reading';
import { addCustomers } from './add-customers';
import { cityFromRoads } from './city-from-roads';
import { joinPlaces, type CityDraft } from './join-places';
import { BuildError, type ImportStage, type CityNotice } from './messages';
import { summarise } from './summary';
import { taggedScenario, type JoinedFile } from './tagged';
import type { BuildRequest, BuildResult, DataFile, DataRole } from './types';

function checkRequest({ roads, city, maxJoinDistance = 1, customers = {} }: BuildRequest): void {
  if (!roads === !city) throw new BuildError({ code: 'roads-or-city' });
  if (!(maxJoinDistance >= 0)) throw new BuildError({ code: 'join-limit-invalid' });
  settingsFrom(customers);
}

/** Opens every table before the slow work on the roads, so that a wrong file is refused at once. */
async function openTables(
  request: BuildRequest,
  onProgress: Progress<ImportStage>,
): Promise<{ places: Reading[]; checkins?: Reading; profiles?: Reading }> {
  const open = async ({ file, ...corrections }: DataFile, role: DataRole): Promise<Reading> => {
    const table = await openTable(file, corrections, (done) =>
      onProgress({ code: 'reading-file', file: file.name }, done),
    );
    return new Reading(table, role, corrections);
  };
  const places: Reading[] = [];
  for (const source of request.places ?? []) places.push(await open(source, 'places'));
  const checkins = request.checkins && (await open(request.checkins, 'checkins'));
  return {
    places,
    checkins,
    profiles: checkins && request.profiles && (await open(request.profiles, 'profiles')),
  };
}

function noticesOfGaps({ checkins, profiles }: BuildRequest, draft: CityDraft): CityNotice[] {
  const notices: CityNotice[] = [];
  if (profiles && !checkins) notices.push({ code: 'profiles-unused', file: profiles.file.name });
  if (draft.city.places.length === 0) notices.push({ code: 'no-places' });
  return notices;
}

/** Builds a city from files, or adds them to a city. A city that is given is never changed. */
export async function buildFromFiles(
  request: BuildRequest,
  onProgress: Progress<ImportStage> = () => {},
): Promise<BuildResult> {
  checkRequest(request);
  const { maxJoinDistance } = request;
  const tables = await openTables(request, onProgress);
  const start = request.city
    ? { city: request.city, notices: [] }
    : await cityFromRoads(request.roads!, maxJoinDistance, onProgress);
  const draft: CityDraft = { city: start.city, written: new Set(), maxJoinDistance };

  const joined: JoinedFile[] = [];
  for (const [index, reading] of tables.places.entries()) {
    const source = request.places![index];
    joined.push({ source, reading, places: await joinPlaces(draft, reading, source) });
  }
  const listed = joined.flatMap(({ places }) => places);
  const { checkins, profiles } = tables;
  const shop = request.checkins?.shop ?? (listed.length === 1 ? listed[0].id : undefined);
  const options = request.customers ?? {};
  const customers =
    checkins && (await addCustomers(draft, { checkins, profiles, shop, options }, onProgress));

  const { meta: before } = start.city;
  const meta = {
    ...before,
    name: cleanText(request.name ?? '') || before.name,
    credits: [...new Set([...before.credits, ...(request.credits ?? [])])],
  };
  const city = { ...draft.city, meta };
  const scenario = taggedScenario(city, joined);

  const had = request.city?.places.length ?? 0;
  const total = city.places.length;
  const counts = {
    places: {
      total,
      added: total - had,
      updated: [...draft.written].filter((index) => index < had).length,
    },
    checkins: customers?.report ?? null,
  };
  const readings = [...tables.places, checkins, profiles].filter(
    (reading) => reading !== undefined,
  );
  const summary = summarise(city, counts);
  const notices = [
    ...start.notices,
    ...readings.flatMap((reading) => reading.notices),
    ...(customers?.notices ?? []),
    ...noticesOfGaps(request, draft),
  ];
  return {
    city,
    scenario,
    report: { summary, ...counts, tables: readings.map((reading) => reading.report()), notices },
  };
}
