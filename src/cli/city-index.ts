import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeCity } from '../engine/city/format';
import { InputError } from '../engine/errors';
import { explain } from '../words/say';
import { COMMAND_VOICE } from '../words/voices';

/** A city as the app finds it in cities/index.json. */
export interface CityEntry {
  id: string;
  name: string;
  file: string;
  bytes: number;
}

export function describeCity(path: string): CityEntry {
  const file = basename(path);
  try {
    const bytes = readFileSync(path);
    const { id, name } = decodeCity(bytes).meta;
    return { id, name, file, bytes: bytes.length };
  } catch (error) {
    const cause =
      error instanceof InputError
        ? explain(error, COMMAND_VOICE)
        : 'There is no such file to read.';
    throw new InputError(`${file}: ${cause}`);
  }
}

export const readCityIndex = (folder: string): CityEntry[] =>
  JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).cities;

/** Lists all of a folder's .city files in its index, with `first` at the top. */
export function writeCityIndex(folder: string, first: string[]): CityEntry[] {
  const present = readdirSync(folder).filter((file) => file.endsWith('.city'));
  const files = new Set([...first, ...present.sort()]);
  const cities = [...files].map((file) => describeCity(join(folder, file)));
  for (const city of cities) {
    const twin = cities.find((other) => other.id === city.id)!;
    if (twin !== city) {
      throw new InputError(`${twin.file} and ${city.file} hold the same city. Keep one of them.`);
    }
  }
  writeFileSync(join(folder, 'index.json'), `${JSON.stringify({ version: 1, cities }, null, 2)}\n`);
  return cities;
}
