import type { PlanNotice, WhyEqual } from '../messages';
import type { InfluenceRequest, InfluenceSource, NamedPlace } from './input';
import { median } from './statistics';
import { customerCount, type Customers } from './types';

export interface Influences {
  /** Unsigned, for each tagged place. */
  sizes: number[];
  sources: InfluenceSource[];
  notices: PlanNotice[];
}

/** What the rules need to know of the customers. */
export interface Likenesses {
  customers: Customers | null;
  canCompare(place: number): boolean;
  /** Indexed by place; only the cells of `places` are read. */
  meanRow(references: number[], places: number[]): Float64Array;
}

/** Gives each tagged place the first that applies: a set value, Equation 1, an estimate, or the fallback. */
export function decideInfluences(request: InfluenceRequest, known: Likenesses): Influences {
  const { tagged, references, fallback = 1 } = request;
  const comparable = ({ index }: NamedPlace): boolean => index !== null && known.canCompare(index);
  const count = (index: number): number => customerCount(known.customers, index);
  const open = tagged.filter((place) => place.influence === undefined);
  const usable = [...new Set(references.filter(comparable).map(({ index }) => index!))];
  const measured = usable.length > 0 ? open.filter(comparable).map(({ index }) => index!) : [];

  if (measured.length === 0) {
    const why = whyEqual(request, known.customers, usable.length);
    return {
      sizes: tagged.map((place) => place.influence ?? fallback),
      sources: tagged.map((place) => (place.influence === undefined ? 'equal' : 'set')),
      notices: open.length > 0 ? [{ code: 'equal-influences', why }] : [],
    };
  }

  const likeness = known.meanRow(usable, measured);
  const estimated = open.filter((place) => !comparable(place));
  const typical = (value: (index: number) => number): number =>
    estimated.length > 0 ? median(measured.map(value)) : NaN;
  const typicalLikeness = typical((index) => likeness[index]);
  const typicalSize = typical((index) => count(index) * likeness[index]);
  const sizes = tagged.map(({ influence, index }) => {
    if (influence !== undefined) return influence;
    if (index === null) return typicalSize;
    return (
      Math.max(1, count(index)) * (known.canCompare(index) ? likeness[index] : typicalLikeness)
    );
  });
  const sources = tagged.map((place): InfluenceSource => {
    if (place.influence !== undefined) return 'set';
    return comparable(place) ? 'customers' : 'estimate';
  });
  const ignored = references.filter((place) => !comparable(place));
  const notices = [
    ...about(ignored, 'references-ignored'),
    ...about(estimated, 'influences-estimated'),
  ];
  if (estimated.length > 0 && atOneShop(known.customers!)) {
    notices.push({ code: 'checkins-at-one-shop' });
  }
  return { sizes, sources, notices };
}

function about(
  places: NamedPlace[],
  code: 'references-ignored' | 'influences-estimated',
): PlanNotice[] {
  return places.length > 0 ? [{ code, names: places.map(({ id, name }) => name || id) }] : [];
}

const atOneShop = ({ customerCounts }: Customers): boolean =>
  customerCounts.findIndex(Boolean) === customerCounts.findLastIndex(Boolean);

function whyEqual(
  request: InfluenceRequest,
  customers: Customers | null,
  usable: number,
): WhyEqual {
  if (!customers) return 'no-checkins';
  if (atOneShop(customers)) return 'one-shop';
  if (request.references.length === 0) return 'no-reference';
  return usable === 0 ? 'few-at-references' : 'few';
}
