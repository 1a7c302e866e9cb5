import type { WeighedPlace } from '../../../engine/tags/packed';
import { formatRough } from '../ui/format';

/** A place's influence, and the rule that gave it. */
export function describeInfluence({
  influence,
  source,
}: Pick<WeighedPlace, 'influence' | 'source'>): string {
  const size = formatRough(Math.abs(influence));
  switch (source) {
    case 'set':
      return `Influence ${Math.abs(influence).toLocaleString('en')}, set by you`;
    case 'customers':
      return `About ${size} similar customers`;
    case 'estimate':
      return `Influence ${size}, an estimate`;
    case 'equal':
      return `Influence ${Math.abs(influence).toLocaleString('en')}, the default`;
  }
}
