import type { Command } from 'commander';
import { customerCount } from '../engine/customers/types';
import { markInterpolated } from '../words/addresses';
import { openCity } from './open-city';
import { formatCoordinate, formatTable, print, printJson, tell } from './output';

async function listPlaces(cityName: string, { json }: { json?: boolean }): Promise<void> {
  const city = await openCity(cityName);
  const places = city.places.map(({ id, name, category, brand, interpolated, x, y }, index) => ({
    id,
    name,
    category,
    x,
    y,
    customers: customerCount(city.customers, index),
    ...(brand && { brand }),
    ...(interpolated && { interpolated }),
  }));
  if (city.customers?.simulated)
    tell('Warning', `The customers of ${city.meta.name} are simulated.`);
  if (json) return printJson(places);
  const axes = city.network.geographic ? ['Longitude', 'Latitude'] : ['x', 'y'];
  const rows = places.map(({ id, name, category, x, y, customers, interpolated }) => [
    id,
    interpolated ? markInterpolated(name) : name,
    category,
    ...[x, y].map(formatCoordinate),
    String(customers),
  ]);
  print(formatTable(['Id', 'Name', 'Category', ...axes, 'Customers'], rows));
}

export function addPlacesCommand(program: Command): void {
  program
    .command('places')
    .description("list a city's places, with the ids that scenarios use")
    .argument('<city>', 'a .city file, or a bundled city such as montevideo')
    .option('--json', 'print JSON')
    .action(listPlaces);
}
