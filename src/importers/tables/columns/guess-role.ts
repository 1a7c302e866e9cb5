import { CELL_ID } from '../../geometry/grid-cells';
import type { AnyTable } from '../features';
import { POSITIONS } from '../types';
import { guessColumns } from './guess-columns';
import { countsPeople, holdsCounts, looksLikeCensus } from './counts';

const TRAIT =
  /^(age($|group|band|range)|edad|alter|gender|sexo?|genero|geschlecht|income|ingresos|dob|(dateof)?birth|возраст|пол$)/;

/** What a table most likely is, judging by how its columns read as check-ins and as places. */
export function guessRole(
  table: AnyTable,
): 'places' | 'residents' | 'checkins' | 'profiles' | null {
  const [visit, place] = [guessColumns(table, 'checkins'), guessColumns(table, 'places')];
  const user = visit.column('user');
  const usersRepeat = user !== undefined && new Set(user.values).size < 0.95 * user.values.length;
  const located = place.has(...POSITIONS);
  // Profiles often have an address too, among the things that they tell of a person.
  const describesPeople = place.columns.some(({ key }) => TRAIT.test(key));
  const addressed = place.has('address') && !describesPeople && !visit.has('time');
  if (!table.hasHeader) {
    if (addressed) return 'places';
    if (usersRepeat || (located && visit.has('time'))) return 'checkins';
    return located ? 'places' : 'profiles';
  }
  // A list of businesses has their e-mail addresses too.
  if (located && user?.key === 'email' && place.columns.some(({ key }) => key === 'name'))
    return 'places';
  if (user && visit.has('place')) return 'checkins';
  const geometry = table.sample[0]?.cells[place.meanings.indexOf('point')] ?? '';
  const arePolygons =
    table.features?.shape === 'polygons' || /polygon/i.test(geometry.slice(0, 30));
  if (CELL_ID.test(geometry) && !place.has('category')) return 'residents';
  const areSpots = (place.has('name') && !arePolygons) || place.has('category');
  const isCensus =
    countsPeople(place.column('count')?.words ?? '') ||
    place.unused.some((column) => holdsCounts(column) && looksLikeCensus(column.words));
  const hasSales = place.columns.some(({ key }) => key === 'sales');
  if (located && isCensus && !areSpots && (arePolygons || !hasSales)) return 'residents';
  if (located && (!user || place.has('name'))) return 'places';
  if (addressed && !usersRepeat) return 'places';
  if (user) return usersRepeat ? 'checkins' : 'profiles';
  if (place.has('address') && !describesPeople) return 'places';
  return place.has('id') ? 'profiles' : null;
}
