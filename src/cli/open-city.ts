import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeCity } from '../engine/city/format';
import type { City } from '../engine/city/types';
import { InputError } from '../engine/errors';
import { explain, Refusal } from '../words/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { readWhole, userPath } from './files';
import { citiesFolder } from './folders';

/** Puts a file's name in front of any fault that `work` finds in it. */
export function blaming<Result>(fileName: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new Refusal(`${fileName}: ${explain(error, COMMAND_FORMATTER)}`)
      : error;
  }
}

function cityPath(name: string): string {
  const path = userPath(name);
  if (/[./\\]/.test(name) || (existsSync(path) && statSync(path).isFile())) return path;
  const folder = citiesFolder();
  const files = existsSync(folder)
    ? readdirSync(folder).filter((file) => file.endsWith('.city'))
    : [];
  const bundled = files.find((file) => file === `${name.toLowerCase()}.city`);
  if (bundled) return join(folder, bundled);
  const choice =
    files.length > 0
      ? `The bundled cities are ${files.map((file) => basename(file, '.city')).join(', ')}.`
      : 'The bundled cities have not been built: run "npm run build".';
  throw new Refusal(`${name} is neither a city file nor a bundled city. ${choice}`);
}

/** Opens a .city file, or a bundled city by its name. */
export async function openCity(name: string): Promise<City> {
  const bytes = await readWhole(name, cityPath(name));
  return blaming(name, () => decodeCity(bytes));
}
