import type { City } from '../../engine/city/types';
import { trustIn } from '../../engine/customers/trust';
import { describeTrust } from '../../words/trust';
import { counted, formatCount } from '../input';
import type { BuildReport, CheckinReport } from './types';

function describeRoads({ network }: City): string {
  const length = network.edgeLength.reduce((sum, ticks) => sum + ticks, 0) / network.ticksPerUnit;
  const total =
    network.unit === 'metres'
      ? `, ${formatCount(Number((length / 1000).toFixed(1)))} km in all`
      : '';
  return `${counted(network.edgeFrom.length, 'road')} between ${counted(network.vertexCount, 'junction')}${total}.`;
}

function describeCheckins(report: CheckinReport): string[] {
  const { checkins, atPlaces, withProfile, customers, customersWithProfile } = report;
  const lines = [
    `${counted(checkins, 'check-in')} by ${counted(customers, 'customer')}; ${formatCount(atPlaces)} matched ${counted(report.placesVisited, 'place')} in the city.`,
  ];
  if (withProfile === null) return lines;
  return [
    ...lines,
    `${counted(withProfile, 'check-in')} matched the profiles of ${counted(customersWithProfile!, 'customer')}.`,
  ];
}

/** What was built, in plain sentences. */
export function summarise(
  city: City,
  { places, checkins }: Pick<BuildReport, 'places' | 'checkins'>,
): string[] {
  const updated = places.updated > 0 ? `, ${formatCount(places.updated)} updated` : '';
  const changes = places.added < places.total ? `: ${formatCount(places.added)} new${updated}` : '';
  return [
    describeRoads(city),
    `${counted(places.total, 'place')}${changes}.`,
    ...(checkins ? describeCheckins(checkins) : []),
    ...(checkins && city.customers?.describedBy === 'both'
      ? ['Habits from the check-ins were added to the profiles.']
      : []),
    describeTrust(trustIn(city.customers)),
  ];
}
