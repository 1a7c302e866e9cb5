import { type AddressSource, STEPS_PER_DEGREE } from '../../engine/addresses/types';
import type { Box, Point } from '../../engine/network/types';
import { inBox } from '../../engine/network/box';
import { LIMITS } from '../input/limits';
import { intList } from '../input/number-list';
import { Numbering } from '../input/numbering';
import { cleanText } from '../input/values';
import type { Tags } from './tags';

/** OpenStreetMap allows no longer value. */
const LONGEST_TAG = 255;

/** A town that fewer of the addresses name is a slip, or lies mostly outside the extract. */
const LEAST_TOWN_SHARE = 0.1;

/** Villages and estates number their houses by the place, and not by a street. */
const streetOf = (tags: Tags): string | undefined => tags['addr:street'] || tags['addr:place'];

export const hasAddress = (tags: Tags): boolean =>
  Boolean(tags['addr:housenumber'] && streetOf(tags));

/** Keeps house numbers in 16 bytes each. */
export class AddressCollector {
  /** Past the limit none are kept: with only some, an ambiguous address would seem to be unique. */
  overflowed = false;
  private readonly streets = new Numbering();
  private readonly houses = new Numbering();
  private readonly columns = [intList(), intList(), intList(), intList()];
  /** The sums of the positions of each town's addresses. */
  private readonly towns = new Map<string, Point & { count: number }>();

  constructor(
    private readonly box: Box = [-180, -90, 180, 90],
    private readonly most: number = LIMITS.addresses,
  ) {}

  /** Takes an element for which `hasAddress` holds. */
  add(tags: Tags, at: Point): void {
    if (!inBox(this.box, at.x, at.y)) return;
    const [street, house, x, y] = this.columns;
    if ((this.overflowed ||= street.length >= this.most)) return;
    street.push(this.streets.add(streetOf(tags)!.slice(0, LONGEST_TAG)));
    house.push(this.houses.add(tags['addr:housenumber']!.slice(0, LONGEST_TAG)));
    x.push(Math.round(at.x * STEPS_PER_DEGREE));
    y.push(Math.round(at.y * STEPS_PER_DEGREE));
    const town = tags['addr:city']?.slice(0, LONGEST_TAG);
    if (!town) return;
    const sum = this.towns.get(town) ?? { x: 0, y: 0, count: 0 };
    this.towns.set(town, { x: sum.x + at.x, y: sum.y + at.y, count: sum.count + 1 });
  }

  private usualTowns(): AddressSource['towns'] {
    const total = [...this.towns.values()].reduce((sum, { count }) => sum + count, 0);
    return [...this.towns]
      .filter(([, { count }]) => count >= LEAST_TOWN_SHARE * total)
      .sort(([, a], [, b]) => b.count - a.count)
      .map(([name, { x, y, count }]) => ({ name: cleanText(name), x: x / count, y: y / count }));
  }

  finish(): AddressSource | undefined {
    if (this.overflowed || this.columns[0].length === 0) return undefined;
    const [street, house, x, y] = this.columns.map((column) => column.toArray());
    const [streets, houses] = [this.streets, this.houses].map(({ texts }) =>
      texts.map((text) => cleanText(text)),
    );
    return { streets, houses, street, house, x, y, towns: this.usualTowns() };
  }
}
