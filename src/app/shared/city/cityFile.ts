import { create } from 'zustand';
import { decodeCity } from '../../../engine/city/format';
import type { City } from '../../../engine/city/types';
import { readOwnCity } from '../storage/cities';
import type { CityEntry } from './catalogue';
import { readSiteFile } from './siteFiles';

/** The share of the city's file that has arrived, where its size is known. */
export const useDownload = create<{ fraction?: number }>(() => ({}));

async function downloadCity(
  { name, url, bytes }: CityEntry,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const cutOff = (cause: unknown): never => {
    throw new Error(
      `The download of ${name} did not finish. Check your connection and try again.`,
      { cause },
    );
  };
  const response = await fetch(url!, { signal, cache: 'no-cache' }).catch(cutOff);
  if (!response.ok || !response.body)
    throw new Error(`This site has no file for ${name} (error ${response.status}).`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      received += chunk.length;
      if (bytes) useDownload.setState({ fraction: Math.min(1, received / bytes) });
      controller.enqueue(chunk);
    },
  });
  try {
    return new Uint8Array(
      await new Response(response.body.pipeThrough(counter)).arrayBuffer().catch(cutOff),
    );
  } finally {
    useDownload.setState({ fraction: undefined });
  }
}

/** Reads a city's .city file, from this browser or from the site. */
export async function readCity(
  entry: CityEntry,
  signal?: AbortSignal,
): Promise<{ city: City; file: Uint8Array }> {
  const parse = (file: Uint8Array): { city: City; file: Uint8Array } => {
    const city = decodeCity(file);
    // A host may list a file under any id, and scenarios are kept under the listed one.
    return { city: { ...city, meta: { ...city.meta, id: entry.id } }, file };
  };
  if (!entry.own) return readSiteFile(entry.url!, () => downloadCity(entry, signal), parse);
  try {
    return parse((await readOwnCity(entry.id)) ?? new Uint8Array());
  } catch (cause) {
    throw new Error(
      `This browser’s copy of ${entry.name} is damaged, or from a newer Bestcorner. Update Bestcorner, or open the city’s .city file again.`,
      { cause },
    );
  }
}

export const readCityFile = async (entry: CityEntry): Promise<Uint8Array> =>
  (await readCity(entry)).file;
