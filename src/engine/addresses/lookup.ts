import type { Localities } from './localities';
import type { StreetShapes } from './street-shapes';
import type { Located, Town } from './types';
import type { Span, Written } from './written';

/** One address, and the town in which it is looked up. */
export interface Lookup {
  town: Town;
  written: Written;
  localities: Localities;
  shapes(): StreetShapes;
  /** Keeps the positions that agree with any town or district that is named outside `span`. */
  narrow(found: Located[], span: Span): Located[];
}
