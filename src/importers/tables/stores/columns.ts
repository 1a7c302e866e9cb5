// The columns that only a table of stores has. Each pattern tests a name as `columnWords` gives it.
import { isNumber } from '../../input';
import type { ColumnGuess } from '../columns/column-guess';
import { fullerFirst } from '../columns/counts';
import { type CellTest, type Column, mostly, shareOf } from '../columns/samples';
import { isCategory } from '../columns/scores';
import { type Meaning, STORE_MEANINGS } from '../types';
import { splitMoney } from './money';
import { saysOurs, saysRival, sideIn } from './owners';
import { bareSize, unitIn } from './sizes';

const SALES =
  /\b(sales|revenues?|turnover|takings|ventas?|facturacion|vendas|faturamento|ventes|chiffre d affaires|fatturato|omzet)\b|umsatz|выручка|продажи|оборот|销售额|売上/;
const NOT_SALES =
  /\b(area|floor|space|surface|sala|growth|change|percent|pct|share|rank|index|target|budget|forecast|plan|tax|density|rep|manager|region|id|code|date|period|currency|months (of|with)|vs|yoy|sq\w*|sf|m 2|ft)\b|\b(per|por|pro) (?!year|annum|month|week|day|ano|mes|semana|dia|jahr|monat|woche|tag)/;
const SIZE =
  /\b(size|area|floor ?space|footage|surface|superficie|tamano|metraje|gla|gia|nia|sq ?(ft|m)|sf|m 2|ft 2|qm|square (feet|foot|met\w+))\b|flae?che|gro(ss|ess)e|площадь|面积|面積/;
const NOT_SIZE =
  /\b(per|por|pro|code|id|rent|price|shape|lot|plot|land|parking|catchment|trade|basket|household|staff|team|market|population|km|units?|density)\b|^(sales|revenue|turnover|ventas) (sq|m 2|sf)/;
const MONTHS =
  /^((no|number|num|n) (of )?)?((trading|open|active|sales|operating) )?(months|meses|monate|mois|mesi)( (of |in |with |de )?(open|trading|traded|active|operation|operating|sales|data|covered|abiert[oa]|ventas|geoffnet))?$/;
const FORMAT = /^((store|shop|branch) )?(format[oe]?|fascia|banner|concept|формат)( type)?$/;
const OWNER =
  /^((store|shop) )?(owner|owned by|ownership|whose|propietario|dueno|eigentumer|inhaber|proprietaire|владелец)$/;
/** Columns of other tables have these names too, so they count only beside sales. */
const COMPANY = /^(company|operator|retailer|empresa|betreiber)$/;

const isSales: CellTest = (cell) => isNumber(splitMoney(cell).figure);
const isSize: CellTest = (cell) => isNumber(bareSize(cell));

/** Words such as "closed" may stand in many cells, and the column is still one of figures. */
const holds = ({ values }: Column, test: CellTest): boolean =>
  values.length === 0 || shareOf(values, test) >= 0.5;

/** Whether a column's values say "ours" and "rival", or its name does and they say yes and no. */
function tellsSides(column: Column): boolean {
  const { words, values } = column;
  if (words.split(' ').some((word) => saysOurs(word) || saysRival(word)))
    if (/^(is )?\S+( store| or \S+)?$/.test(words) && values.length > 0)
      return values.every((cell) => sideIn(cell, words) !== undefined);
  const isSide: CellTest = (cell) => saysOurs(cell) || saysRival(cell);
  return values.some(saysOurs) && values.some(saysRival) && mostly(column, isSide);
}

const named = ({ unused }: ColumnGuess, pattern: RegExp, unless?: RegExp): Column[] =>
  unused.filter(({ words }) => pattern.test(words) && !unless?.test(words));

function salesColumn(guess: ColumnGuess): Column | undefined {
  return named(guess, SALES, NOT_SALES)
    .filter((column) => column.key === 'sales' || holds(column, isSales))
    .sort(
      (a, b) => Number(b.values.length > 0) - Number(a.values.length > 0) || fullerFirst(a, b),
    )[0];
}

function ownerColumn(guess: ColumnGuess): Column | undefined {
  const { unused, categories, given } = guess;
  const telling = [...unused, ...(given.has('category') ? [] : categories)].find(tellsSides);
  const isShared = ({ values }: Column): boolean => new Set(values).size < values.length;
  const companies = salesColumn(guess) || guess.has('sales') ? named(guess, COMPANY) : [];
  return telling ?? named(guess, OWNER)[0] ?? companies.find(isShared);
}

/** Whether a table shows by itself that it lists a chain's stores. A register names an owner in each row. */
export function looksLikeStores(guess: ColumnGuess): boolean {
  if (guess.has('sales', 'owner') || salesColumn(guess)) return true;
  const owner = ownerColumn(guess);
  if (!owner) return false;
  const { values, words } = owner;
  const hasSide = values.some((cell) => sideIn(cell, words) !== undefined);
  return hasSide || new Set(values).size * 2 <= values.length;
}

/** In any other table these columns are not used. Only those that the user named keep their meaning. */
export function clearStoreColumns({ meanings, given }: ColumnGuess): void {
  meanings.forEach((meaning, index) => {
    if ((STORE_MEANINGS as readonly unknown[]).includes(meaning) && !given.has(meaning))
      meanings[index] = undefined;
  });
}

/** Gives meanings to the columns of a table that is read as our stores, or as rivals alone. */
export function assignStoreColumns(guess: ColumnGuess, tag: 'mine' | 'negative'): void {
  const unassign = (column?: Column): void => {
    if (column) guess.meanings[column.index] = undefined;
    guess.categories = guess.categories.filter((each) => each !== column);
  };
  const assign = (meaning: Meaning, candidates: Column[], test: CellTest): void =>
    guess.assign(
      meaning,
      candidates.find((column) => column.values.length > 0 && holds(column, test)),
    );
  if (tag === 'mine' && !guess.has('owner')) {
    const owner = ownerColumn(guess);
    unassign(owner);
    guess.assign('owner', owner);
  }
  // Our stores have no influence, so a count of their customers would go unused.
  if (tag === 'mine') unassign(guess.column('count'));
  guess.assign('sales', salesColumn(guess));
  if (guess.has('sales')) assign('months', named(guess, MONTHS), (cell) => /\d/.test(cell));
  assign('size', named(guess, SIZE, NOT_SIZE), isSize);
  if (guess.has('size'))
    assign(
      'size-unit',
      named(guess, /\b(units?|uom|unidad|einheit|unite)\b/),
      (cell) => !!unitIn(cell),
    );
  assign('format', named(guess, FORMAT), (cell) => isCategory(cell) || /^\w{1,3}$/.test(cell));
}
