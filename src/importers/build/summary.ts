import type { City } from '../../engine/city/types';
import { trustIn } from '../../engine/customers/trust';
import type { SummaryLine } from './messages';
import type { BuildReport, CheckinReport, StoresReport } from './types';

function checkinLines(city: City, report: CheckinReport): SummaryLine[] {
  const { checkins, customers, atPlaces: matched, placesVisited: places, withProfile } = report;
  const lines: SummaryLine[] = [{ code: 'checkins-matched', checkins, customers, matched, places }];
  if (withProfile !== null)
    lines.push({
      code: 'profiles-matched',
      checkins: withProfile,
      customers: report.customersWithProfile!,
    });
  if (city.customers?.describedBy === 'both') lines.push({ code: 'habits-added' });
  return lines;
}

function storeLines({
  ours,
  rivals,
  matched,
  withSales,
  salesPeriod,
  trade,
}: StoresReport): SummaryLine[] {
  const lines: SummaryLine[] = [{ code: 'stores-read', ours, rivals, matched: matched.length }];
  if (withSales > 0) lines.push({ code: 'sales-read', stores: withSales, period: salesPeriod });
  if (ours > 0) lines.push(trade ? { code: 'trade-found', trade } : { code: 'trade-unknown' });
  return lines;
}

export function summarise(
  city: City,
  {
    places,
    checkins,
    residents,
    stores,
  }: Pick<BuildReport, 'places' | 'checkins' | 'residents' | 'stores'>,
): SummaryLine[] {
  const { network, addresses, customers } = city;
  const ticks = network.edgeLength.reduce((sum, length) => sum + length, 0);
  const length = { value: ticks / network.ticksPerUnit, unit: network.unit };
  const lines: (SummaryLine | null | undefined)[] = [
    { code: 'roads-built', roads: network.edgeFrom.length, junctions: network.vertexCount, length },
    addresses && { code: 'addresses-built', count: addresses.number.length },
    { code: 'places-built', ...places },
    ...(stores ? storeLines(stores) : []),
    residents.estimated
      ? { code: 'residents-guessed' }
      : { code: 'residents-placed', ...residents },
    residents.columns && { code: 'columns-kept', columns: residents.columns },
    ...(checkins ? checkinLines(city, checkins) : []),
    { code: 'customer-trust', trust: trustIn(customers) },
  ];
  return lines.flatMap((line) => line ?? []);
}
