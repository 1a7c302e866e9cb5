// A table of counts and a file of areas are read together, so each one's preview depends on the other.
import type { FilePreview, FileRole } from '../../../importers/build/types';
import type { Corrections } from '../../../importers/tables/types';

export interface Partner {
  file: File;
  corrections: Corrections;
}

/** What pairing needs of a file on the screen. */
interface Entry extends Partner {
  id: string;
  role?: FileRole;
  preview?: FilePreview;
  partner?: Partner;
}

const holdsResidents = ({ role, preview }: Entry): boolean =>
  (role ?? preview?.role) === 'residents';

/** The other file of residents, if there are just two. */
export function partnerOf(entries: Entry[], id: string): Partner | undefined {
  const pair = entries.filter(holdsResidents);
  const others = pair.filter((entry) => entry.id !== id);
  if (pair.length !== 2 || others.length !== 1) return undefined;
  const [{ file, corrections }] = others;
  return { file, corrections };
}

/** By itself, a file of areas with no count passes for places, and a table with none for profiles. */
function findOtherHalf(entries: Entry[]): Entry | undefined {
  const [known, ...more] = entries.filter(holdsResidents);
  if (!known || more.length > 0) return undefined;
  const hasVisits = entries.some(({ role, preview }) => (role ?? preview?.role) === 'checkins');
  const fitting = entries.filter(({ role, preview }) => {
    if (role || !preview || preview.role === 'residents') return false;
    if (known.preview?.placing === 'none')
      return preview.role === 'places' && preview.placing === 'areas';
    const isLoose = preview.role === null || (preview.role === 'profiles' && !hasVisits);
    return known.preview?.placing === 'areas' && preview.placing === 'none' && isLoose;
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The files that must be previewed again, each with what changes about it. */
export function toPreviewAgain(entries: Entry[]): [string, Pick<Entry, 'role'>][] {
  const half = findOtherHalf(entries);
  if (half) return [[half.id, { role: 'residents' }]];
  return entries.flatMap(({ id, partner: had }) => {
    const now = partnerOf(entries, id);
    return now?.file === had?.file && now?.corrections === had?.corrections ? [] : [[id, {}]];
  });
}
