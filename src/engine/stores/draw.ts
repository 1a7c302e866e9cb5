// How hard a store pulls at its own door, against 1 for a store of the usual size and no format.
import { usualSizeAmong } from '../scenario/defaults';
import type { Resolved } from '../tags/resolve';
import type { Tagged } from '../tags/tagged';
import { caseless } from '../text/fold';

export type Draws = (store: { size?: number; format?: string }) => number;

/** The new store's draw is that of the scenario itself, which has a `size` and a `format`. */
export function drawsOf(
  scenario: Pick<Resolved, 'usualSize' | 'sizeEffect' | 'formats'>,
  { sizes }: Pick<Tagged, 'sizes'>,
): Draws {
  const usual = usualSizeAmong(scenario, sizes.values());
  const pulls = new Map(scenario.formats.map(({ format, pull }) => [caseless(format), pull]));
  return ({ size = usual, format }) =>
    size === 0
      ? 0
      : (size / usual) ** scenario.sizeEffect * ((format && pulls.get(caseless(format))) || 1);
}
