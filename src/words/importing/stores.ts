import type { Excerpt } from '../../importers/input/excerpt';
import type {
  NamedStore,
  StoreFault,
  StoreNotice,
  StoresLine,
} from '../../importers/tables/store-messages';
import { formatCount, plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { flagHint, ifPlaces, listExcerpt, quoted } from './grammar';

const nameStore = ({ name, row }: NamedStore): string => `${quoted(name)} (row ${row})`;
const list = (stores: Excerpt<NamedStore>): string => listExcerpt(stores, nameStore);

export const STORE_MESSAGES: Phrasebook<StoreFault | StoreNotice | StoresLine> = {
  'owner-unclear': ({ file, column, owners }, { hasFlags }) =>
    `${file}: the column ${quoted(column)} names ${listExcerpt(owners, quoted)}, and nothing shows which of them is you. ${hasFlags ? `Say which with --ours NAME. If all the stores are yours, give --column ${quoted(`${column}=ignore`)}.` : 'Which stores are yours?'}`,
  'owner-unknown': ({ file, owner, owners }) =>
    `${file} has no owner called ${quoted(owner)}. Its owners are ${listExcerpt(owners, quoted)}.`,
  'owner-needed': ({ file }, formatter) =>
    `${file} has no column of owners in which to look for your name. Say which column that is${flagHint('--column NAME=owner', formatter)}.`,
  'people-as-stores': ({ file }, formatter) =>
    `${file} seems to list people, whose homes never go into a city file, so it cannot be read as your stores. ${ifPlaces(formatter)}`,
  'figure-unclear': ({ file, column, text }, { hasFlags }) =>
    `${file}: the mark in ${quoted(text)}, in column ${quoted(column)}, could be a decimal mark or a thousands separator. ${hasFlags ? 'Give --decimal-mark comma or point.' : 'Which number is it?'}`,
  'periods-differ': ({ file, otherFile }) =>
    `The sales in ${file} cover another period than those in ${otherFile}. Give both for the same period.`,

  'owners-blank': ({ file, stores }) =>
    `${file}: these stores have no owner, so each was taken as yours if it has sales, and otherwise as a rival: ${list(stores)}.`,
  'owner-inferred': ({ file, owner }) =>
    `${file}: the stores of ${quoted(owner)} were taken as yours, and the others as rivals.`,
  'none-ours': ({ file }) => `${file}: none of its stores in this town is marked as yours.`,
  'stores-untagged': ({ file }, { hasFlags }) =>
    `${file} looks like a table of stores, but is not read as one, so its owners, sizes and sales are not used. ${hasFlags ? 'To use them, give --tag mine and --scenario-out.' : 'To use them, bring it in as “My stores”.'}`,

  'sales-missing': ({ file, stores }) =>
    `${file}: these stores have no sales, so a fit leaves them out: ${list(stores)}.`,
  'sales-unreadable': ({ file, stores }) =>
    `${file}: the sales of these stores could not be read as a number, so a fit leaves them out: ${list(stores)}.`,
  'sales-zero': ({ file, stores }) =>
    `${file}: these stores have sales of zero, so a fit leaves them out: ${list(stores)}.`,
  'sales-negative': ({ file, stores }) =>
    `${file}: these stores have negative sales, so a fit leaves them out: ${list(stores)}.`,
  'sales-of-rivals': ({ file, stores }) =>
    `${file}: these stores are rivals, so their sales were not kept: ${list(stores)}.`,
  'sales-disagree': ({ file, stores }) =>
    `${file}: these stores have several rows whose sales disagree, so each counts once and has no sales: ${list(stores)}.`,
  'sales-part-year': ({ file, stores }) =>
    `${file}: the sales of these stores cover only part of a year, so a fit leaves them out: ${list(stores)}.`,
  'sales-cover-months': ({ file, months }) =>
    `${file}: every store's sales cover ${plural(months, 'month')}, so all were scaled to a year, with no allowance for the seasons.`,
  'sales-scaled': ({ file, column, factor }) =>
    `${file}: the sales were multiplied by ${formatCount(factor)}, as the heading ${quoted(column)} says.`,
  'currencies-mixed': ({ file, currencies }) =>
    `${file}: the sales are marked with several currencies (${currencies.join(', ')}), and none was converted. Give them all in one.`,
  'months-unreadable': ({ file, stores }) =>
    `${file}: the months of these stores could not be read, so their sales were taken for a whole year's: ${list(stores)}.`,
  'months-over-year': ({ file, stores }) =>
    `${file}: these stores have more than 12 months, which was read as their age, and their sales as one year's: ${list(stores)}.`,

  'sizes-unusable': ({ file, stores }) =>
    `${file}: these stores have a size that is not a number above 0 in a known unit, so they count as of the usual size: ${list(stores)}.`,
  'sizes-without-unit': ({ file, stores }) =>
    `${file}: the sizes are in both square metres and square feet. These have no unit, so they count as of the usual size: ${list(stores)}.`,
  'sizes-converted': ({ file, stores, unit }) =>
    unit === 'm2'
      ? `${file}: the sizes are in mixed units, so these were converted from square feet to square metres: ${list(stores)}.`
      : `${file}: the sizes are in mixed units, so these were converted from square metres to square feet: ${list(stores)}.`,
  'sizes-disagree': ({ file, stores }) =>
    `${file}: these stores have several rows whose sizes disagree, so they count as of the usual size: ${list(stores)}.`,
  'sizes-in-two-groups': ({ file, stores }) =>
    `${file}: the sizes may be in mixed units. These are about 11 times the others, as square feet are beside square metres, and were kept as they are: ${list(stores)}. If that is the cause, write the unit beside each size.`,

  'stores-matched': ({ file, pairs }) =>
    `${file}: these stores were on the map under another name, and count once: ${listExcerpt(pairs, (pair) => `${nameStore(pair)} is ${quoted(pair.mapped)}`)}.`,
  'stores-beside': ({ file, pairs }) =>
    `${file}: these stores stand beside a mapped store of their trade, and were kept apart from it: ${listExcerpt(pairs, (pair) => `${nameStore(pair)} beside ${quoted(pair.mapped)}`)}. If the two are one store, give the row that store's name or position, and import it into the city as it was.`,

  'stores-read': ({ ours, rivals, matched }) =>
    `${plural(ours, 'store')} of yours and ${plural(rivals, 'rival')}, of which the map had ${matched > 0 ? formatCount(matched) : 'none'} already.`,
  'sales-read': ({ stores, period }) =>
    `Sales for a ${period}, at ${plural(stores, 'store')}. They are kept in the scenario, and never in the city.`,
  'trade-found': ({ trade }) =>
    `The trade is ${quoted(trade)}, so the map's other stores of that trade count too.`,
  'trade-unknown': (_, formatter) =>
    `The stores' trade is not known, so none of the map's stores counts as a rival. To count them, give the stores a category${flagHint('--category', formatter)}.`,
};
