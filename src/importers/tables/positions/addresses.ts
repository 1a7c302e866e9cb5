import { entranceOf } from '../../../engine/addresses/entrance';
import { AddressMatcher } from '../../../engine/addresses/match';
import type { Town } from '../../../engine/addresses/types';
import { lazy } from '../../../engine/lazy';
import { Snapper } from '../../../engine/network/snap';
import type { Point } from '../../../engine/network/types';
import { type Cited, excerptOf, type Row } from '../../input';
import type { TableReader } from '../table-reader';

/** A data frame writes 14.0 once its column has a gap, and a spreadsheet may write 1.4E+01. */
const AS_DECIMAL = /^\d+([.,]0{1,2}|[.,]\d+e\+?\d+)$/i;

/** A row's street and number, from one column or from two. */
export function addressIn(reader: TableReader, row: Row): string {
  const street = reader.text(row, 'address');
  const house = reader
    .text(row, 'house-number')
    .replace(AS_DECIMAL, (text) => String(Number(text.replace(',', '.'))));
  return street && house ? `${street}, ${house}` : street;
}

/** Places the rows of a table by their addresses, and warns of the matches that the user should check. */
export class AddressReader {
  private readonly matcher: AddressMatcher;
  private readonly snapper = lazy(() => new Snapper(this.town.network));
  private readonly interpolated: Cited[] = [];
  private readonly shortened = new Map<string, Cited & { address: string }>();
  private readonly unchecked = new Map<string, Cited>();

  constructor(
    private readonly reader: TableReader,
    private readonly town: Town,
  ) {
    this.matcher = new AddressMatcher(town);
  }

  /** Null where the row has been left out, with its reason. */
  read(row: Row, address: string): { at: Point; interpolated?: true } | null {
    const { reader } = this;
    const text = [address, reader.text(row, 'town')].filter(Boolean).join(', ');
    const match = this.matcher.match(text);
    if (!('at' in match)) {
      const why = match.status === 'ambiguous' ? match.status : match.reason;
      const streets = why === 'ambiguous' ? match.streets : undefined;
      reader.skip(row.number, { code: 'address-unmatched', why }, { label: text, streets });
      return null;
    }
    const { at, shortened, unchecked } = match;
    const cited = { text, row: row.number };
    if (at.between) this.interpolated.push(cited);
    if (shortened && !this.shortened.has(at.street))
      this.shortened.set(at.street, { ...cited, address: at.address });
    if (unchecked && !this.unchecked.has(unchecked))
      this.unchecked.set(unchecked, { text: unchecked, row: row.number });
    const point =
      reader.role === 'shortlist'
        ? entranceOf(this.town.network, this.snapper(), at)
        : { x: at.x, y: at.y };
    return { at: point, ...(at.between && { interpolated: true }) };
  }

  finish(): void {
    const { reader, interpolated, shortened, unchecked } = this;
    if (interpolated.length > 0)
      reader.warn({ code: 'addresses-interpolated', rows: excerptOf(interpolated) });
    if (shortened.size > 0)
      reader.warn({ code: 'streets-shortened', rows: excerptOf([...shortened.values()]) });
    if (unchecked.size > 0)
      reader.warn({ code: 'towns-unchecked', rows: excerptOf([...unchecked.values()]) });
  }
}
