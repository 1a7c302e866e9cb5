import type { Town } from '../../../engine/addresses/types';
import type { PlaceInput } from '../../../engine/city/types';
import type { Point } from '../../../engine/network/types';
import type { Row } from '../../input';
import type { RowGroup } from '../../layers/row-groups';
import { addressIn, AddressReader } from './addresses';
import { isDegrees, swapped } from '../cells/coordinates';
import type { Extent } from './extent';
import { Gazetteer } from './gazetteer';
import { countIn, farGroups } from './far-groups';
import { isNear, missesTown, orientPoints } from './orientation';
import { pointReader, pointsOnMap, samplePoints } from './points';
import type { TableReader } from '../table-reader';

type Where = Pick<PlaceInput, 'at' | 'interpolated'>;

/** Past this many, rows far from the town are only counted, so that a file may cover a country. */
const MOST_FAR = 1000;

function roadPosition(reader: TableReader, row: Row): PlaceInput['at'] | null {
  const node = reader.id(row, 'node');
  if (node) return { node };
  const edge = reader.id(row, 'edge');
  const offset = reader.amount(row, 'offset');
  return edge && offset !== undefined ? { edge, offset } : null;
}

const hasPositions = (reader: TableReader): boolean =>
  pointReader(reader, true) !== null ||
  reader.guess.has('node') ||
  (reader.guess.has('edge') && reader.guess.has('offset'));

export function requirePosition(reader: TableReader): void {
  if (!hasPositions(reader) && !reader.guess.has('address'))
    throw reader.lacks(reader.role === 'shortlist' ? 'coordinates' : 'coordinates-or-roads');
}

/** Finds where each row of a table is: by its coordinates, on the roads, or at its address. */
export class RowLocator {
  private farRows = 0;
  private readonly unread: RowGroup[];

  private constructor(
    private readonly reader: TableReader,
    private readonly extent: Extent,
    readonly points: Awaited<ReturnType<typeof pointsOnMap>>,
    private readonly addresses: AddressReader | null,
    private readonly town?: Town,
  ) {
    if (!town && !hasPositions(reader)) throw reader.error({ code: 'no-house-numbers' });
    this.unread = points ? farGroups(reader, extent, points.convert, MOST_FAR) : [];
    for (const group of this.unread) reader.table.passedOver?.add(group);
  }

  static async of(reader: TableReader, extent: Extent, town?: Town): Promise<RowLocator> {
    requirePosition(reader);
    if (reader.table.features?.shape === 'lines' && reader.column('point') >= 0)
      throw reader.error({ code: 'lines-as-places' });
    const addresses =
      town && reader.guess.has('address')
        ? new AddressReader(reader, town, await Gazetteer.around(town))
        : null;
    return new RowLocator(reader, extent, await pointsOnMap(reader, extent), addresses, town);
  }

  /** Null where the row has been left out, with its reason. `label` names it in the report. */
  read(row: Row, label: string): (Where & { address: string }) | null {
    const { reader, addresses } = this;
    const at = this.points?.read(row) ?? roadPosition(reader, row);
    const address = !at || reader.role === 'shortlist' ? addressIn(reader, row) : '';
    if (at) return { at, address };
    const found = addresses && address ? addresses.read(row, address) : undefined;
    if (found === undefined)
      reader.skip(row.number, { code: 'no-position' }, { label: label || address });
    return found ? { ...found, address } : null;
  }

  /** Leaves out a row that is far from the town, once there have been many such, and says if it did. */
  dropsAsFar(row: Row, at: PlaceInput['at']): boolean {
    const { extent } = this;
    if (!('x' in at) || !extent.geographic || !isDegrees(at)) return false;
    if (isNear(extent, at) || isNear(extent, swapped(at)) || ++this.farRows <= MOST_FAR)
      return false;
    this.reader.skip(row.number, { code: 'outside-town' });
    return true;
  }

  /** The sum of the counts in the rows that the reader did not visit. */
  unreadCount(): Promise<number> {
    return countIn(this.reader, this.unread);
  }

  /** Checks all the positions against the roads, and gives back the rows that are on the globe. */
  finish<Found extends Where & { row: number }>(rows: Found[]): Found[] {
    const { reader, extent } = this;
    this.addresses?.finish();
    // Corners, streets and coordinates need no house numbers, so only the rows can show the lack.
    if (rows.length === 0 && !this.town?.addresses && !hasPositions(reader))
      throw reader.error({ code: 'no-house-numbers' });
    const located = rows.map(({ at }) => at).filter((at): at is Point => 'x' in at);
    const inDegrees = this.points?.inDegrees ?? false;
    const dropped = Math.max(0, this.farRows - MOST_FAR) + this.skipUnread();
    reader.notices.push(...orientPoints(reader.table.name, located, extent, inDegrees, dropped));
    const onEarth = rows.filter(({ at, row }) => {
      if (!extent.geographic || !('x' in at) || isDegrees(at)) return true;
      reader.reject(row, { code: 'off-the-globe', at });
      return false;
    });
    const allFar = located.length === rows.length && !located.some((at) => isNear(extent, at));
    if (allFar && onEarth.length > 0) throw missesTown(reader.table.name, extent, located[0]);
    return onEarth;
  }

  /** Puts the rows that were not decoded in the report, and gives their number. Refuses a file of no others. */
  private skipUnread(): number {
    const { reader, extent, points, unread } = this;
    const groups = reader.table.groups ?? [];
    if (unread.length === 0) return 0;
    const [first] = unread.length === groups.length ? samplePoints(reader, points!) : [];
    if (first) throw missesTown(reader.table.name, extent, first[1]);
    let row = 1;
    for (const group of groups) {
      if (reader.table.passedOver!.has(group)) reader.skipUnread(row, group.count);
      row += group.count;
    }
    return unread.reduce((sum, { count }) => sum + count, 0);
  }
}
