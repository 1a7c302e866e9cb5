// Whether a table of places is read as a table of stores.
import { guessListKind, hasPersonHeading } from '../../homes/recognise';
import {
  assignStoreColumns,
  clearStoreColumns,
  looksLikeStores,
} from '../../tables/stores/columns';
import { findSides } from '../../tables/stores/owners';
import { readSales, statedPeriod } from '../../tables/stores/sales';
import { readSizes } from '../../tables/stores/sizes';
import { ownerCells } from '../../tables/stores/stores';
import { TableReader } from '../../tables/table-reader';
import { STORE_MEANINGS } from '../../tables/types';
import type { FilePreview, PlacesFile, PreviewOptions } from '../types';

/** A list of customers may have sales too, and so may a map of districts. */
export function listsStores({ table, corrections }: TableReader): boolean {
  // The columns are tried out on a reader of their own, which keeps its notices to itself.
  const trial = new TableReader(
    Object.create(table, { notices: { value: [] } }),
    'places',
    corrections,
  );
  if (!looksLikeStores(trial.guess) || table.features?.shape === 'polygons') return false;
  assignStoreColumns(trial.guess, 'mine');
  return ['places', 'unclear'].includes(guessListKind(trial));
}

/** "Mine" may be meant for the user's customers, whose homes must not reach the city file. */
function refusePeople(reader: TableReader, { people, category }: Partial<PlacesFile>): void {
  const isPlain =
    reader.guess.has('owner', 'format', 'size', 'months') &&
    !hasPersonHeading(reader, /^(age|edad)$/);
  if (people ?? (!isPlain && guessListKind(reader, category) === 'people'))
    throw reader.error({ code: 'people-as-stores' });
}

/**
 * Gives the table's columns the meanings that its tag allows, and says whether it lists stores.
 * Negative places are stores if they have sizes, or come `besideOurs`.
 */
export function readsAsStores(
  reader: TableReader,
  source: Pick<PlacesFile, 'tag' | 'people' | 'category'>,
  besideOurs: boolean,
): boolean {
  const { tag, people } = source;
  const { guess } = reader;
  if (tag === 'mine') {
    assignStoreColumns(guess, tag);
    refusePeople(reader, source);
    return true;
  }
  if (tag === 'negative' && !(people ?? guessListKind(reader, source.category) === 'people')) {
    assignStoreColumns(guess, tag);
    if (besideOurs || guess.has('size')) return true;
  }
  clearStoreColumns(guess);
  if (guess.has(...STORE_MEANINGS) || (!tag && !people && listsStores(reader)))
    reader.warn({ code: 'stores-untagged' });
  return false;
}

/** Settles the tag of a table that the user has given none, and asks what the build would ask. */
export function showStores(
  preview: FilePreview,
  reader: TableReader,
  options: PreviewOptions,
): void {
  const { tag = preview.listsStores ? 'mine' : undefined } = options;
  // The screen asks whether they are people, and passes the answer to the build.
  const source = {
    tag: tag === 'none' ? undefined : tag,
    people: tag === 'mine' ? false : undefined,
  };
  if (!readsAsStores(reader, source, false) || tag !== 'mine') return;
  preview.listKind = guessListKind(reader);
  const { sample } = reader.table;
  preview.stores = { owners: [], salesPeriod: statedPeriod(reader) };
  const owners = sample.map((row) => ownerCells(reader, row));
  preview.stores.owners = findSides(reader, owners).owners;
  readSales(
    reader,
    sample.map((row) => reader.cell(row, 'sales')),
  );
  readSizes(
    reader,
    sample.map((row) => ({ size: reader.cell(row, 'size'), unit: '' })),
  );
}
