import type { City } from '../../engine/city/types';
import { trustIn } from '../../engine/customers/trust';
import type { SummaryLine } from './messages';
import type { BuildReport, CheckinReport } from './types';

function roadsLine({ network }: City): SummaryLine {
  const ticks = network.edgeLength.reduce((sum, length) => sum + length, 0);
  return {
    code: 'roads-built',
    roads: network.edgeFrom.length,
    junctions: network.vertexCount,
    length: { value: ticks / network.ticksPerUnit, unit: network.unit },
  };
}

function checkinLines(city: City, report: CheckinReport): SummaryLine[] {
  const { checkins, customers, atPlaces, placesVisited, withProfile, customersWithProfile } =
    report;
  const lines: SummaryLine[] = [
    { code: 'checkins-matched', checkins, customers, matched: atPlaces, places: placesVisited },
  ];
  if (withProfile !== null)
    lines.push({
      code: 'profiles-matched',
      checkins: withProfile,
      customers: customersWithProfile!,
    });
  if (city.customers?.describedBy === 'both') lines.push({ code: 'habits-added' });
  return lines;
}

export function summarise(
  city: City,
  { places, checkins, residents }: Pick<BuildReport, 'places' | 'checkins' | 'residents'>,
): SummaryLine[] {
  return [
    roadsLine(city),
    ...(city.addresses
      ? [{ code: 'addresses-built' as const, count: city.addresses.number.length }]
      : []),
    { code: 'places-built', ...places },
    residents.estimated
      ? { code: 'residents-guessed' }
      : { code: 'residents-placed', ...residents },
    ...(checkins ? checkinLines(city, checkins) : []),
    { code: 'customer-trust', trust: trustIn(city.customers) },
  ];
}
