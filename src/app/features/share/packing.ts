import { latestVersion, migrate, refuseNewer } from '../../../engine/migrations';
import { chunksOf, firstBytes } from '../../../importers/input/byte-reader';
import { byteString } from '../../../importers/input/encoding';
import { Refusal } from '../../../words/say';
import { LINK_MIGRATIONS } from './linkMigrations';

const VERSION = latestVersion(LINK_MIGRATIONS);
/** Every current browser opens an address of this length. */
export const MOST_CHARACTERS = 60_000;
/** A short link can unpack to a thousand times its size. */
const MOST_BYTES = 4_000_000;

const ASK_FOR_FILE = 'Ask the sender for the scenario as a file.';
const FAULTS = {
  cut: 'This link is cut short, as happens to long ones in mail and chat. Copy all of it, up to “.end”, or ask the sender for the scenario as a file.',
  large: `This link is too large to open. ${ASK_FOR_FILE}`,
  damaged: `This link was changed on its way here, and cannot be read. ${ASK_FOR_FILE}`,
};

export const linkFault = (fault: keyof typeof FAULTS): Refusal => new Refusal(FAULTS[fault]);

/** Null where the result would be longer than `most`. */
async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
  most: number,
): Promise<Uint8Array | null> {
  const stream = new Blob([bytes]).stream().pipeThrough(through);
  const result = await firstBytes(chunksOf(stream), most + 1);
  return result.length > most ? null : result;
}

/** Packs JSON data as "<version>.<base64url of zlib>.end", for a URL. Null where that would be too long. */
export async function pack(value: unknown): Promise<string | null> {
  const json = new TextEncoder().encode(JSON.stringify(value));
  if (json.length > MOST_BYTES) return null;
  const bytes = await transform(json, new CompressionStream('deflate'), (MOST_CHARACTERS * 3) / 4);
  if (!bytes) return null;
  const base64 = btoa(byteString(bytes));
  // The last word shows whether all of it arrived. Chat programs also drop a final "-" or "_".
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}.end`;
}

/** The data in what any release's `pack` wrote. A refusal tells the reader what to do. */
export async function unpack(text: string): Promise<unknown> {
  // Mail programs wrap long lines.
  const [version, data = '', ending = ''] = text.replace(/\s|%(20|0A|0D|09)/gi, '').split('.');
  refuseNewer('link', LINK_MIGRATIONS, Number(version));
  if (data.length > MOST_CHARACTERS) throw linkFault('large');
  if (!/^[1-9]\d*$/.test(version)) throw linkFault(version === '' ? 'cut' : 'damaged');
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    // zlib's checksum catches any changed character.
    const json = await transform(bytes, new DecompressionStream('deflate'), MOST_BYTES);
    if (json)
      return migrate(LINK_MIGRATIONS, Number(version), JSON.parse(new TextDecoder().decode(json)));
  } catch {
    throw linkFault(ending.startsWith('end') ? 'damaged' : 'cut');
  }
  throw linkFault('large');
}
