import type { Network } from '../../../engine/network/types';
import { ROUND_MINUTES, type Travel, USUAL_MINUTES } from '../../../engine/modes';
import { METRES_IN_MILE, type Units } from '../../../words/formatters';
import { useSettings } from '../state/settings';
import { useScenarioField } from '../state/workspace';
import { useCity } from './useCity';

const METRES = [
  100, 150, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600, 1800, 2000, 2500, 3000,
  4000, 5000, 7500, 10_000,
];
const MILES = [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 0.9, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 7.5];
/** The longest road distance of a city that the steps in metres suit. */
const USUAL_SPAN = 25_000;

/** A distance that suits a city, or its like on a network in another unit. */
export const scaledDistance = (
  { unit, span }: Pick<Network, 'unit' | 'span'>,
  metres: number,
): number =>
  unit === 'metres' ? metres : Number((((span || 1) * metres) / USUAL_SPAN).toPrecision(2));

function distanceSteps(network: Network, units: Units): number[] {
  if (network.unit === 'metres' && units === 'imperial')
    return MILES.map((miles) => Math.round(miles * METRES_IN_MILE));
  return METRES.map((metres) => scaledDistance(network, metres));
}

/** Round lengths for a slider, in the unit of the open scenario's reach. */
export function useDistanceSteps(): number[] {
  const { network } = useCity();
  const units = useSettings((settings) => settings.units);
  return useScenarioField('travel') === 'distance' ? distanceSteps(network, units) : ROUND_MINUTES;
}

export function nearestStep(steps: number[], distance: number): number {
  const misses = steps.map((step) => Math.abs(step - distance));
  return misses.indexOf(Math.min(...misses));
}

/** About ten minutes on foot. */
const USUAL_METRES = 800;

/** How far a catchment goes where the scenario has no reach. */
export function usualRadius(network: Network, travel: Travel, units: Units): number {
  if (travel !== 'distance') return USUAL_MINUTES[travel];
  const steps = distanceSteps(network, units);
  return steps[nearestStep(steps, scaledDistance(network, USUAL_METRES))];
}
