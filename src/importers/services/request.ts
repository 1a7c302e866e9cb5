import { ImportError } from '../input';
import { ServiceError } from './messages';

export interface ServiceOptions {
  fetch?: typeof fetch;
  /** How long a request may take in all. */
  timeoutMs?: number;
}

/** The server could not be reached, or answered without the headers that let a page see its reply. */
export class UnreachableError extends ServiceError {}

function readAddress(endpoint: string): URL | null {
  try {
    return new URL(endpoint.trim());
  } catch {
    return null;
  }
}

/** Checks an address that the user typed. */
export function parseEndpoint(endpoint: string): URL {
  const url = readAddress(endpoint);
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
    throw new ServiceError({ code: 'address-invalid', address: endpoint });
  if (url.username || url.password) throw new ServiceError({ code: 'address-has-password' });
  return url;
}

/** The page's policy forbids these, and so does any page on HTTPS. Other hosts may allow them. */
const isPlainHttp = ({ protocol, hostname }: URL): boolean =>
  protocol === 'http:' && hostname !== 'localhost' && hostname !== '127.0.0.1';

/** `AbortSignal.any` is newer than the oldest browsers. */
function firstOf(signals: AbortSignal[]): AbortSignal {
  const controller = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) controller.abort();
    signal.addEventListener('abort', () => controller.abort(), { once: true });
  }
  return controller.signal;
}

interface Exchange extends ServiceOptions {
  url: URL;
  init?: RequestInit;
  timeoutMs: number;
  mostBytes: number;
  signal?: AbortSignal;
  onBytes?: (received: number) => void;
}

async function readBody(response: Response, exchange: Exchange): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let received = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader!.read()) {
    chunks.push(next.value);
    received += next.value.length;
    exchange.onBytes?.(received);
    if (received <= exchange.mostBytes) continue;
    await reader!.cancel();
    throw new ServiceError({
      code: 'reply-too-large',
      host: exchange.url.host,
      mostBytes: exchange.mostBytes,
    });
  }
  return new Blob(chunks);
}

/** Sends one request, and never repeats it. Cancelling rejects with the signal's own reason. */
export async function send(exchange: Exchange): Promise<{ response: Response; body: Blob }> {
  const { url, signal } = exchange;
  const timeout = AbortSignal.timeout(exchange.timeoutMs);
  let response: Response | undefined;
  try {
    response = await (exchange.fetch ?? fetch)(url, {
      ...exchange.init,
      credentials: 'omit',
      // Public servers want to know which site is asking. The page's own path stays private.
      referrerPolicy: 'origin',
      signal: signal ? firstOf([signal, timeout]) : timeout,
    });
    if (response.ok) return { response, body: await readBody(response, exchange) };
    await response.body?.cancel();
    return { response, body: new Blob() };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ImportError) throw error;
    if (timeout.aborted) throw new ServiceError({ code: 'server-too-slow', host: url.host });
    if (response) throw new ServiceError({ code: 'reply-broke-off', host: url.host });
    if (isPlainHttp(url)) throw new ServiceError({ code: 'plain-http', host: url.host });
    throw new UnreachableError({ code: 'server-unreachable', host: url.host });
  }
}
