import { columnKey, columnWords } from '../../input';
import { countsPeople } from './scores';
import type { AnyTable } from '../features';
import { guessMeanings, POSITIONS } from './guess-columns';
import { sampleValues } from './samples';

const TRAIT =
  /^(age($|group|band|range)|edad|alter|gender|sexo?|genero|geschlecht|income|ingresos|dob|(dateof)?birth|возраст|пол$)/;

/** What a table most likely is. */
export function guessRole(
  table: AnyTable,
): 'places' | 'residents' | 'checkins' | 'profiles' | null {
  const visit = guessMeanings(table, 'checkins');
  const place = guessMeanings(table, 'places');
  const users = sampleValues(table, visit.indexOf('user'));
  const usersRepeat = new Set(users).size < 0.95 * users.length;
  const located = POSITIONS.some((meaning) => place.includes(meaning));
  // Profiles often have an address too, among the things that they tell of a person.
  const describesPeople = table.columns.some((name) => TRAIT.test(columnKey(name)));
  const addressed = place.includes('address') && !describesPeople && !visit.includes('time');
  if (!table.hasHeader) {
    if (addressed) return 'places';
    if (usersRepeat || (located && visit.includes('time'))) return 'checkins';
    return located ? 'places' : 'profiles';
  }
  // A list of businesses has their e-mail addresses too.
  const listsContacts = columnKey(table.columns[visit.indexOf('user')] ?? '') === 'email';
  if (located && listsContacts && table.columns.some((name) => columnKey(name) === 'name'))
    return 'places';
  if (visit.includes('user') && visit.includes('place')) return 'checkins';
  const counted = columnWords(table.columns[place.indexOf('count')] ?? '');
  const arePolygons =
    table.features?.shape === 'polygons' ||
    /polygon/i.test(table.sample[0]?.cells[place.indexOf('point')]?.slice(0, 30) ?? '');
  const areSpots = place.includes('name') && !arePolygons;
  if (located && countsPeople(counted) && !areSpots && !place.includes('category'))
    return 'residents';
  if (located && (!visit.includes('user') || place.includes('name'))) return 'places';
  if (addressed && !usersRepeat) return 'places';
  if (visit.includes('user')) return usersRepeat ? 'checkins' : 'profiles';
  if (place.includes('address') && !describesPeople) return 'places';
  return place.includes('id') ? 'profiles' : null;
}
