// The stores that are there already, under Huff's model. People are those of the solution's `demand`.
import type { Flaw, PlanNotice } from '../messages';
import type { Point, Position } from '../network/types';
import type { Demand } from '../problem/demand';
import type { Dots } from '../questions/types';
import type { Basis, Forecast, Range } from '../sales/types';

/** Where some of a store's customers would go if it closed. */
export interface Shared {
  id: string;
  people: number;
}

/** A store as it is today. */
export interface StoreReview extends Point {
  id: string;
  /** Its id, where it has none. */
  name: string;
  ours: boolean;
  /** Otherwise it counts because it is of the trade, or is named like ours. */
  isTagged: boolean;
  position: Position;
  /** As the user gave them. */
  size: number | null;
  format: string | null;
  sales: number | null;
  customers: number;
  /** Its trade area: four in five of its customers come from within this distance, or these minutes. */
  radius: number;
  /** Its share of all the demand in that area. */
  share: number;
  /** The customers whom we lose in all if it alone closes. Null for a rival, as are the next three. */
  ifClosed: number | null;
  /** The same over the fits that are about as good. Null without a fit. */
  ifClosedRange: Range | null;
  /** The five stores that would take most of its customers, the largest first. */
  sharesWith: Shared[] | null;
  /** From a fit that did not see its sales. Only a basis that is `fitted` gives one. */
  forecast: Forecast | null;
  /** Its customers times the spend, where the basis is `assumed`. */
  assumedSales: number | null;
  /** Whether it sells much more or less than its site leads one to expect. */
  standing: 'better' | 'worse' | null;
  /** Null for a rival, and for a store whose sales a fit can use. */
  flaw: Flaw | null;
}

/** What becomes of one store's customers. */
export interface Shift extends Point {
  id: string;
  name: string;
  ours: boolean;
  /** What happens to the store itself. */
  change: 'closed' | 'moved' | 'resized' | 'opened' | null;
  /** For a new store of the search, its index among the sites. It then has no name. */
  site: number | null;
  before: number;
  after: number;
}

/** Who gains and loses. */
export interface Shifts {
  /** Those that change, and then those that gain or lose, by how much. They stand where they end up. */
  stores: Shift[];
  ours: { before: number; after: number };
  rivals: { before: number; after: number };
  /** The change in all our sales, over the fits that are about as good. Null without a basis. */
  sales: Forecast | null;
}

export interface Review {
  demand: Demand;
  basis: Basis;
  /** Ours, and then the rivals. */
  stores: StoreReview[];
  /** The customers of all of ours, and of all the rivals. The rest of the demand shops at neither. */
  ours: number;
  rivals: number;
  /** Of the scenario's `changes` and `newRivals`, against today. Null where it has none. */
  whatIf: Shifts | null;
  /** What may make the figures wrong. A solution has the same among its own. */
  notices: PlanNotice[];
}

/** One store's customers today. */
export interface TradeArea {
  customers: Dots;
  /** The largest first. */
  sharesWith: Shared[];
  /** Those who would shop at none of the stores if it closed. */
  toNone: number;
}
