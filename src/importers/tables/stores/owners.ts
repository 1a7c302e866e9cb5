// Which rows of a table are our stores, by its owner column.
import { wordsOf } from '../../../engine/text/fold';
import { cleanText, excerptOf } from '../../input';
import type { TableReader } from '../table-reader';
import type { Owner } from './types';

const MOST_OFFERED = 12;

const OURS =
  /^((our|my|own)( own)?( (stores?|shops?|branch(es)?|chain|brand|company|network))?|mine|ours|us|we|me|self|owned|client|propi[ao]s?|nuestr[ao]s?|mi[ao]s?|nosotros|eigene?|wir|nous|notre|noss[ao]s?|propri[ao]|наши?|свои|мои)$/;
const RIVALS =
  /^(rival|compet|concurr|concorr|konkurr|wettbewerb|конкурент)|^(theirs?|them|others?|comp|otr[ao]s?|not (ours|mine))$/;
const YES = /^(yes|y|true|t|1|1 0|x|si|sim|ja|oui|да|verdadero|wahr|vrai)$/;
const NO = /^(no|n|false|f|0|0 0|nao|nein|non|нет|falso|falsch|faux)$/;

/** A cell such as "✓" has no words. */
export const ownerKey = (cell: string): string => wordsOf(cell).join(' ') || cell;

export const saysOurs = (cell: string): boolean => OURS.test(ownerKey(cell));
export const saysRival = (cell: string): boolean => RIVALS.test(ownerKey(cell));

/** Whether a cell says that the store is ours, or undefined for a name. "Yes" under "Rival" is no. */
export function sideIn(cell: string, heading: string): boolean | undefined {
  const key = ownerKey(cell);
  const asksForRivals = heading.split(' ').some(saysRival);
  if (YES.test(key) || /^[✓✔]$/.test(key)) return !asksForRivals;
  if (NO.test(key)) return asksForRivals;
  return saysOurs(cell) || (saysRival(cell) ? false : undefined);
}

interface Tally extends Owner {
  side?: boolean;
  hasSales: boolean;
}

/** What tells whose a row is. */
export interface OwnerCells {
  owner: string;
  hasSales: boolean;
}

function tally(rows: OwnerCells[], heading: string): Map<string, Tally> {
  const owners = new Map<string, Tally>();
  for (const { owner, hasSales } of rows.filter((row) => row.owner)) {
    const side = sideIn(owner, heading);
    const none = { name: cleanText(owner), stores: 0, isOurs: false, side, hasSales };
    const found = owners.get(ownerKey(owner)) ?? none;
    owners.set(ownerKey(owner), found);
    found.stores++;
    found.hasSales ||= hasSales;
  }
  return owners;
}

/** Those whom the user named, or else whom the words mark, or else the only one that can be ours. */
function chooseOurs(reader: TableReader, owners: Map<string, Tally>): Tally[] {
  const { ours = [] } = reader.corrections;
  const all = [...owners.values()].sort((a, b) => b.stores - a.stores);
  const offered = excerptOf(
    all.map(({ name }) => name),
    MOST_OFFERED,
  );
  const unknown = ours.find((name) => !owners.has(ownerKey(name)));
  if (unknown !== undefined)
    throw reader.error({ code: 'owner-unknown', owner: unknown, owners: offered });
  if (ours.length > 0) return ours.map((name) => owners.get(ownerKey(name))!);
  const [marked, names] = [true, undefined].map((is) => all.filter(({ side }) => side === is));
  if (marked.length > 0 || names.length === 0) return marked;
  const selling = names.filter(({ hasSales }) => hasSales);
  return names.length === 1 ? names : selling.length === 1 ? selling : [];
}

export interface Sides {
  owners: Owner[];
  isOurs(row: OwnerCells): boolean;
  /** Whether a blank cell has no plain meaning, so that such a row's sales decide. */
  doubtsBlanks: boolean;
}

/** Refuses a table that names several companies and does not show which is ours. */
export function findSides(reader: TableReader, rows: OwnerCells[]): Sides {
  const { name: column = '', words = '' } = reader.guess.column('owner') ?? {};
  const owners = tally(rows, words);
  const all = [...owners.values()].sort((a, b) => b.stores - a.stores);
  const isTold = Boolean(reader.corrections.ours?.length);
  if (isTold && all.length === 0) throw reader.error({ code: 'owner-needed' });
  const blanks = rows.filter(({ owner }) => !owner);
  // Some tables name only the rivals, and leave their own rows blank.
  const onlyBlanksSell = blanks.some((row) => row.hasSales) && !all.some((each) => each.hasSales);
  const isMarked = all.some(({ side }) => side);
  const ours = onlyBlanksSell && !isTold && !isMarked ? [] : chooseOurs(reader, owners);
  const names = all.filter(({ side }) => side === undefined).map(({ name }) => name);
  if (ours.length === 0 && names.length > 0 && !onlyBlanksSell)
    throw reader.error({ code: 'owner-unclear', column, owners: excerptOf(names, MOST_OFFERED) });
  for (const owner of ours) owner.isOurs = true;
  if (!isTold && !isMarked && ours.length > 0 && all.length > 1)
    reader.warn({ code: 'owner-inferred', owner: ours[0].name });
  const doubtsBlanks = ours.length > 0 && (ours.length < all.length || !isMarked);
  return {
    owners: all.map(({ name, stores, isOurs }) => ({ name, stores, isOurs })),
    isOurs: ({ owner, hasSales }) =>
      owner ? owners.get(ownerKey(owner))!.isOurs : ours.length === 0 || (doubtsBlanks && hasSales),
    doubtsBlanks,
  };
}
