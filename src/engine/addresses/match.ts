import { lazy, memoised } from '../lazy';
import { matchPoint } from './coordinates';
import { Localities, strangerAmong } from './localities';
import type { Lookup } from './lookup';
import { parsesOf } from './parse';
import { postcodeIn, runsBeside } from './place-names';
import { resolve } from './resolve';
import { StreetIndex } from './street-index';
import { StreetShapes } from './street-shapes';
import { isDigits, startsPart } from './tokens';
import type { AddressMatch, Town } from './types';
import { readWritten, type Span, type Written } from './written';

interface MatchOptions {
  /** From a table's column for towns. */
  town?: string;
  /** Whether to look for the nearest names to an unknown street, which takes some milliseconds. */
  suggests?: boolean;
}

/** Where an unknown street and its number probably end: with the first part that has a digit. */
function likelySpan({ tokens, units }: Written, townAt: number): Span {
  const number = tokens.findIndex((token) => isDigits(token.text) && !units.has(token));
  const last = number === 0 || tokens[number]?.start >= townAt ? 1 : Math.max(number, 0);
  const end = tokens.findIndex((token, at) => at >= last + Number(number > 0) && startsPart(token));
  return [0, end > 0 ? end : tokens.length];
}

/** Finds addresses, corners, streets and coordinates in one town. Its indexes are made on first use. */
export class AddressMatcher {
  private readonly streets = lazy(() => new StreetIndex(this.town));
  private readonly localities = lazy(() => new Localities(this.town));
  private readonly shapes = lazy(() => new StreetShapes(this.town));

  constructor(private readonly town: Town) {}

  match(address: string, { town = '', suggests = true }: MatchOptions = {}): AddressMatch {
    const point = matchPoint(this.town.network, address);
    if (point) return { ...point, places: [], unchecked: '' };

    const written = readWritten(town ? `${address}, ${town}` : address);
    const localities = this.localities();
    const runs = memoised((span: Span) => runsBeside(written, span, address.length));
    const lookup: Lookup = {
      town: this.town,
      written,
      localities,
      shapes: this.shapes,
      narrow: (found, span) => (found.length > 0 ? localities.narrow(found, runs(span)) : found),
    };
    // A town may share its name with a street.
    const parses = parsesOf(written, localities.leads).filter(
      ({ street }) => written.tokens[street[0]].start < address.length,
    );
    const { span = likelySpan(written, address.length), ...outcome } = resolve(
      lookup,
      this.streets(),
      parses,
      suggests,
    );
    const at = 'at' in outcome ? outcome.at : undefined;
    const places = localities.places(written, runs(span), at);
    const unchecked = strangerAmong(places)?.place.text ?? '';
    return { ...outcome, places, postcode: postcodeIn(written, span), unchecked };
  }
}
