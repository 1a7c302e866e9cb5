import type { ImportFault } from '../../../importers/build/messages';
import type { BuildRequest, DataFile, FileRole, RoadsFile } from '../../../importers/build/types';
import { hasArea } from '../../../importers/geometry/box';
import { listsPeople } from '../../../importers/homes/list-kind';
import { type Draft, type Entry, roleOf, tagOf } from './draft';

const SINGLE_ROLES = [
  ['roads', 'roads. Keep one'],
  ['nodes', 'road nodes. Keep one'],
  ['checkins', 'check-ins. Put their rows in one file'],
  ['profiles', 'profiles. Put their rows in one file'],
  ['residents', 'residents. Keep one file, or a table of counts and its areas'],
] as const;

export const withRole = (entries: Entry[], role: FileRole): Entry[] =>
  entries.filter((entry) => roleOf(entry) === role);

/** Whether a file of places is shown, and will be read, as people's homes. */
export const showsPeople = (entry: Entry): boolean =>
  listsPeople(entry.preview?.listKind ?? 'places', { ...entry, tag: tagOf(entry) });

/** What is wrong with one file, taken by itself: what its reader found, or the page's own sentence. */
export function problemOf(entry: Entry): ImportFault | string | null {
  const { fault, question, preview, box } = entry;
  const role = roleOf(entry);
  if (fault) return fault;
  if (question) return question;
  if (preview?.problem) return preview.problem;
  if (role === 'scenario')
    return 'This is a scenario. Remove it here, and import it from the scenario menu in Plan.';
  if (role === 'city') return 'This is a finished city. Open it, or remove it here.';
  if (role === 'roads' && box && !hasArea(box))
    return 'The box holds nothing: west must be less than east, and south less than north.';
  return null;
}

function findMissingRoads(entries: Entry[], adding: boolean): string | null {
  const [roads] = withRole(entries, 'roads');
  const [nodes] = withRole(entries, 'nodes');
  if (adding) {
    const extra = roads ?? nodes;
    return extra
      ? `${extra.file.name} holds roads, which make a new town. Remove it, or choose “New town”.`
      : null;
  }
  if (!roads) return 'A new town needs its roads. Add a map file, or use “Find my town”.';
  if (roads.preview?.needsNodes && !nodes)
    return `${roads.file.name} has no positions of its own. Add its file of nodes.`;
  return null;
}

/** Why the draft cannot be built yet, or null. `adding` is for a city that exists. */
export function findObstacle({ entries }: Pick<Draft, 'entries'>, adding: boolean): string | null {
  const faulty = entries.find((entry) => !entry.reading && problemOf(entry));
  if (faulty) return `${faulty.file.name} needs a look first.`;
  if (entries.some((entry) => !entry.preview)) return 'Reading the files…';
  for (const [role, advice] of SINGLE_ROLES) {
    const names = withRole(entries, role).map(({ file }) => file.name);
    if (names.length > (role === 'residents' ? 2 : 1))
      return `${names[0]} and ${names[1]} both hold ${advice}.`;
  }
  const missingRoads = findMissingRoads(entries, adding);
  if (missingRoads) return missingRoads;
  const [checkins] = withRole(entries, 'checkins');
  if (!checkins && withRole(entries, 'profiles').length > 0)
    return 'Profiles need check-ins, which say who goes where. A city keeps no check-ins, so add both files together.';
  if (checkins?.preview?.needsShop && !checkins.shop && !listsOnePlace(entries))
    return `Say which shop the visits in ${checkins.file.name} were to.`;
  return null;
}

/** The build takes such a place as the shop. */
export const listsOnePlace = (entries: Entry[]): boolean =>
  withRole(entries, 'places').flatMap(({ preview }) => preview?.rows ?? []).length === 1;

/** Faulty rows never stop a build here, since the report shows each kind of them. */
const dataFile = ({ file, corrections }: Entry): DataFile => ({
  file,
  ...corrections,
  skipBadRows: true,
});

export function roadsFile(
  { file, corrections, box, joinCrossings, speedUnit }: Entry,
  nodes?: Entry,
): RoadsFile {
  const { companions, layer, crs, encoding, columns } = corrections;
  return {
    file,
    companions,
    layer,
    crs,
    encoding,
    columns: speedUnit ? { ...columns, [speedUnit.column]: speedUnit.unit } : columns,
    nodes: nodes?.file,
    nodesEncoding: nodes?.corrections.encoding,
    box,
    joinCrossings,
  };
}

/** What to ask the build for, once there is no obstacle. */
export function requestOf({
  entries,
  name,
  suggestedName,
  joinLimit,
  habits,
  replaceCustomers,
  salesPeriod,
}: Draft): BuildRequest {
  const [[roads], [nodes], [checkins], [profiles], [residents, partner]] = SINGLE_ROLES.map(
    ([role]) => withRole(entries, role),
  );
  return {
    ...(roads && { name: name.trim() || suggestedName, roads: roadsFile(roads, nodes) }),
    places: withRole(entries, 'places').map((entry) => ({
      ...dataFile(entry),
      tag: tagOf(entry),
      salesPeriod:
        entry.corrections.salesPeriod ?? entry.preview?.stores?.salesPeriod ?? salesPeriod,
      people: showsPeople(entry) || entry.people,
      category: entry.category?.trim(),
    })),
    checkins: checkins && { ...dataFile(checkins), shop: checkins.shop },
    replaceCustomers,
    profiles: profiles && dataFile(profiles),
    residents: residents && dataFile(residents),
    residentsPartner: partner && dataFile(partner),
    maxJoinDistance: joinLimit,
    customers: { habits },
  };
}
