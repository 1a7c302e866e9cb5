import { decodeCity, encodeCity } from '../engine/city/format';
import type { CityMeta } from '../engine/city/types';
import type { Progress } from '../engine/messages';
import { referenceTo } from '../engine/scenario/defaults';
import { buildFromFiles } from './build/build';
import { BuildError, type ImportStage } from './build/messages';
import type { BuildRequest, BuildResult } from './build/types';
import { LIMITS } from './input';

export type CityLabel = Pick<CityMeta, 'id' | 'name'>;

/** A .city file, and what the library lists it under. */
export interface CityFile extends CityLabel {
  bytes: Uint8Array;
}

export type BuiltCity = BuildResult & { file: CityFile };

/** Every report is a message to the page, so only those that would show are passed on. */
function thinned(onProgress: Progress<ImportStage>): Progress<ImportStage> {
  let last = '';
  return (stage, fraction) => {
    const shown = `${JSON.stringify(stage)} ${Math.round(fraction * 100)}`;
    if (shown !== last) onProgress(stage, fraction);
    last = shown;
  };
}

/** Builds a new city, or adds to the one in `base`. */
export async function buildCityFile(
  request: BuildRequest,
  base: Uint8Array | null,
  onProgress: Progress<ImportStage>,
  signal?: AbortSignal,
): Promise<BuiltCity> {
  const before = base ? decodeCity(base) : undefined;
  const result = await buildFromFiles({ ...request, city: before }, thinned(onProgress), signal);
  const { id, name } = result.city.meta;
  onProgress({ code: 'packing-city' }, 0);
  return { ...result, file: { id, name, bytes: encodeCity(result.city) } };
}

/** Reads a file that the user chose, and refuses it unless the whole city is sound. */
export async function checkCityFile(file: File): Promise<CityFile> {
  if (file.size > LIMITS.fileBytes)
    throw new BuildError({ code: 'city-file-too-large', mostBytes: LIMITS.fileBytes });
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { id, name } = decodeCity(bytes).meta;
  return { id, name, bytes };
}

export function relabelCityFile(bytes: Uint8Array, label: CityLabel): CityFile {
  const city = decodeCity(bytes);
  const reference = { ...referenceTo(city), ...label };
  const examples = city.meta.examples.map((example) => ({ ...example, city: reference }));
  return { ...label, bytes: encodeCity({ ...city, meta: { ...city.meta, ...label, examples } }) };
}
