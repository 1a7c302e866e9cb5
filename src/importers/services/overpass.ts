import type { Box } from '../../engine/network/types';
import { readText, readTextHead } from '../input';
import { rejectRemark } from '../osm/remark';
import { asObject, streamJsonList } from '../input/json-stream';
import { checkArea } from './area';
import { type PauseCause, ServiceError } from './messages';
import { overpassQuery, SERVER_SECONDS } from './overpass-query';
import { parseEndpoint, send } from './request';

export const OVERPASS_ENDPOINT = 'https://overpass-api.de/api/interpreter';

const PAUSE_SECONDS = 30;
const LONGEST_PAUSE_SECONDS = 3600;
const MOST_BYTES = 200_000_000;
const CACHED_REPLIES = 3;

export interface DownloadOptions {
  endpoint?: string;
  signal?: AbortSignal;
  onBytes?: (received: number) => void;
}

/** Refuses anything but a whole reply with roads in it. A time-out can come with status 200. */
async function checkReply(file: File, host: string): Promise<void> {
  const origin = { host };
  if (!/^\s*\{/.test(await readTextHead(file, 100))) {
    throw new ServiceError({ code: 'reply-not-map-data', host });
  }
  let hasRoads = false;
  const rest = await streamJsonList({ origin, chunks: readText(file) }, 'elements', (element) => {
    hasRoads ||= element.type === 'way' && 'highway' in asObject(element.tags);
  });
  rejectRemark(origin, rest.remark);
  if (!hasRoads) throw new ServiceError({ code: 'reply-without-roads', host });
}

/** Downloads a town within the public server's rules. Keep one for the whole page. */
export class OverpassClient {
  private readonly replies = new Map<string, File>();
  private pausedUntil = -Infinity;
  private busy = false;

  /** Until the next request is allowed. It holds for every server, so that none can be rotated in. */
  secondsToWait(): number {
    return Math.max(0, Math.ceil((this.pausedUntil - Date.now()) / 1000));
  }

  /** Sends at most one request, and gives a file for `readRoads`. */
  async download(box: Box, options: DownloadOptions = {}): Promise<File> {
    checkArea(box);
    const url = parseEndpoint(options.endpoint ?? OVERPASS_ENDPOINT);
    const query = overpassQuery(box);
    const key = `${url.href} ${query}`;
    const cached = this.replies.get(key);
    if (cached) return cached;
    if (this.busy) throw new ServiceError({ code: 'download-running' });
    if (this.secondsToWait() > 0) throw this.paused({ code: 'still-paused' });

    this.busy = true;
    try {
      const file = new File([await this.ask(url, query, options)], 'overpass.json');
      await checkReply(file, url.host);
      this.replies.set(key, file);
      if (this.replies.size > CACHED_REPLIES) this.replies.delete([...this.replies.keys()][0]);
      return file;
    } finally {
      this.busy = false;
    }
  }

  private async ask(url: URL, query: string, options: DownloadOptions): Promise<Blob> {
    const { host } = url;
    const { response, body } = await send({
      ...options,
      url,

      init: { method: 'POST', body: new URLSearchParams({ data: query }) },
      timeoutMs: (SERVER_SECONDS + 180) * 1000,
      mostBytes: MOST_BYTES,
    }).catch((error: unknown) => {
      if (!(error instanceof ServiceError && error.fault.code === 'server-unreachable'))
        throw error;
      // A refusal without CORS headers looks just the same, so it earns the same pause.
      throw this.pause({ code: 'no-answer', host });
    });
    const { status } = response;
    if (response.ok) return body;
    if (status === 429 || status === 406) {
      const asked = Number(response.headers.get('Retry-After')) || 0;
      throw this.pause({ code: 'turned-away', host, status }, asked);
    }
    const code = status >= 500 ? 'server-busy' : 'server-refused';
    throw new ServiceError({ code, host, status });
  }

  private pause(cause: PauseCause, askedSeconds = 0): ServiceError {
    const seconds = Math.min(Math.max(PAUSE_SECONDS, askedSeconds), LONGEST_PAUSE_SECONDS);
    this.pausedUntil = Date.now() + seconds * 1000;
    return this.paused(cause);
  }

  private paused(cause: PauseCause): ServiceError {
    return new ServiceError({ code: 'server-paused', seconds: this.secondsToWait(), cause });
  }
}
