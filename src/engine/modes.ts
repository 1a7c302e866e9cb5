/** Of lengths: metres, whatever an edge list used, or on a mode's network minutes. */
export type Unit = 'metres' | 'file' | 'minutes';

export const TRAVELS = ['distance', 'walk', 'drive'] as const;
export type Travel = (typeof TRAVELS)[number];
export type TimedTravel = Exclude<Travel, 'distance'>;

/** How a scenario travels. `traffic` is how many times longer a drive takes than on empty roads. */
export interface Mode {
  travel: Travel;
  traffic: number;
}

export const BY_DISTANCE: Mode = { travel: 'distance', traffic: 1 };

/** The same for modes that search the same network. */
export const modeKey = ({ travel, traffic }: Mode): string =>
  travel === 'drive' ? `drive ${traffic}` : travel;

/** That of the reach, the gaps, and the distances in a score. */
export const unitIn = (network: { unit: Unit }, travel: Travel): Unit =>
  travel === 'distance' ? network.unit : 'minutes';

/** Walking is 4.8 km/h. The car's is only for turning a setting into minutes, and is a town's. */
export const METRES_A_MINUTE: Record<TimedTravel, number> = { walk: 80, drive: 500 };

/** How far most people would go to a store, in minutes. */
export const USUAL_MINUTES: Record<TimedTravel, number> = { walk: 5, drive: 10 };

export const ROUND_MINUTES = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 45, 60];
/** A shorter drive would hardly leave its own street. */
const SHORTEST_DRIVE = 2;

/** A round length in one mode, which goes about as far as `length` does in another. */
export function convertLength(length: number, from: Travel, to: Travel): number {
  if (from === to) return length;
  const metres = from === 'distance' ? length : length * METRES_A_MINUTE[from];
  if (to === 'distance') return Number(metres.toPrecision(2));
  const minutes = Math.max(metres / METRES_A_MINUTE[to], to === 'drive' ? SHORTEST_DRIVE : 0);
  return ROUND_MINUTES.reduce((a, b) => (Math.abs(b - minutes) < Math.abs(a - minutes) ? b : a));
}
