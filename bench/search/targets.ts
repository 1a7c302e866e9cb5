import type { City } from '../../src/engine/city/types';
import { measureEdit, measureIndex, measureSearch, measureTint, type Measure } from './cases';
import type { NetworkName } from './networks';

export interface Row extends Measure {
  label: string;
  /** The least ratio, or for the index the greatest. */
  target?: { atLeast: number } | { atMost: number };
}

/** How many times faster than the baseline a search should be, with 200 places and with 1,000. */
const SEARCH_TARGETS: Partial<Record<NetworkName, number[]>> = {
  Montevideo: [50, 90],
  Maine: [250, 450],
  'New York': [350, 600],
};

const usual = (places: number): { places: number; positiveShare: number } => ({
  places,
  positiveShare: 0.8,
});

/** The rows that have a target. */
export function measureTargets(name: NetworkName, city: City): Row[] {
  const rows: Row[] = [];
  const add = (what: string, measure: Measure, target?: Row['target']): void =>
    void rows.push({ label: `${name}, ${what}`, ...measure, target });
  const [few, many] = SEARCH_TARGETS[name]!;
  add('200 places', measureSearch(city, usual(200)), { atLeast: few });
  add('1,000 places', measureSearch(city, usual(1000)), { atLeast: many });
  if (name === 'Montevideo') {
    const weakPull = measureSearch(city, { places: 1000, positiveShare: 0.6 });
    add('1,000 places, 60% positive', weakPull, { atLeast: 30 });
    add('200 places, with the tint', measureTint(city, usual(200)), { atLeast: 25 });
    for (const [edit, measure] of Object.entries(measureEdit(city, usual(1000)))) {
      add(`one of 1,000 ${edit}, with the tint`, measure, { atLeast: 5 });
    }
  }
  add('building the index', measureIndex(city, name === 'Montevideo' ? 15 : 3), { atMost: 400 });
  return rows;
}

/** Other settings, and growth with the number of places. */
export function measureVariations(city: City): Row[] {
  const settings = {
    '200 places, top 5': { ...usual(200), top: 5 },
    '200 places, without SIMD': { ...usual(200), kernel: 'plain' as const },
    '20 places': usual(20),
    '10,000 places': usual(10_000),
  };
  return Object.entries(settings).map(([label, setting]) => ({
    label,
    ...measureSearch(city, setting),
  }));
}
