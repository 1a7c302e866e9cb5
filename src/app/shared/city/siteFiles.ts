const CACHE = 'bestcorner-cities';

/** The Cache API is missing on plain HTTP hosts, and refuses where storage is blocked. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(CACHE);
  } catch {
    return undefined;
  }
}

/**
 * Reads a file that the site may change at any time: from the network, or else the copy from the
 * last visit. Only a file that parses is kept, so a broken download never replaces a good copy.
 */
export async function readSiteFile<Parsed>(
  url: string,
  download: () => Promise<Uint8Array<ArrayBuffer>>,
  parse: (bytes: Uint8Array) => Parsed,
): Promise<Parsed> {
  try {
    const bytes = await download();
    const parsed = parse(bytes);
    // Without room for the copy, the file merely needs the network next time.
    void openCache()
      .then((cache) => cache?.put(url, new Response(bytes)))
      .catch(() => {});
    return parsed;
  } catch (error) {
    const copy = await (await openCache())?.match(url);
    if (!copy) throw error;
    return parse(new Uint8Array(await copy.arrayBuffer()));
  }
}
