import { wordKey } from '../input';

/** Twelve characters that stay the same for the same content. Not for security. */
export function fingerprint(parts: (string | Uint8Array)[]): string {
  // FNV-1a and a second, unlike mix: one 32-bit hash would collide among a city's places.
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (const part of parts) {
    const bytes = typeof part === 'string' ? new TextEncoder().encode(`${part}\n`) : part;
    for (let at = 0; at < bytes.length; at++) {
      low = Math.imul(low ^ bytes[at], 0x01000193);
      high = Math.imul((high ^ (high >>> 15)) + bytes[at], 0x85ebca6b);
    }
  }
  return [high, low].map((half) => (half >>> 1).toString(36).padStart(6, '0')).join('');
}

/** Finds a text whatever its letter case, where just one matches. */
export function looseLookup(texts: string[]): (text: string) => number | undefined {
  const byKey = new Map<string, number | undefined>();
  texts.forEach((text, index) => {
    const key = wordKey(text);
    byKey.set(key, byKey.has(key) ? undefined : index);
  });
  return (text) => (byKey.size > 0 ? byKey.get(wordKey(text)) : undefined);
}
