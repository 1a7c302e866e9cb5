import { once } from 'node:events';
import { createReadStream, existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../words/say';
import { siteFolder } from './folders';
import { CONTENT_SECURITY_POLICY } from './policy';

/** A browser keeps the user's work by address, so the port stays the same from run to run. */
export const DEFAULT_PORT = 7420;
const HOST = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/** The file that an address names, if it really lies in the folder and is not hidden. */
async function locate(folder: string, url: string): Promise<{ path: string; size: number } | null> {
  try {
    const name = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
    if (/(^|[/\\])\./.test(name)) return null;
    const path = await realpath(join(folder, name));
    const stats = await stat(path);
    return path.startsWith(folder + sep) && stats.isFile() ? { path, size: stats.size } : null;
  } catch {
    return null;
  }
}

async function answer(
  folder: string,
  { method, url = '/' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (method !== 'GET' && method !== 'HEAD') {
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  }
  const file = await locate(folder, url);
  if (!file) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.size,
    // The name of an asset changes with its content.
    'Cache-Control': /^\/(assets|readers)\//.test(url) ? 'max-age=31536000, immutable' : 'no-cache',
  });
  if (method === 'HEAD') response.end();
  else await pipeline(createReadStream(file.path), response);
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

/** Serves the built app to this machine only. Port 0 takes any free port. */
export async function serve({
  port = DEFAULT_PORT,
  folder = siteFolder(),
}: { port?: number; folder?: string } = {}): Promise<RunningServer> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Refusal('The app has not been built. Run "npm start" or "npm run build".');
  }
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    answer(root, request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = taken ? 'is in use, perhaps by another Bestcorner' : 'cannot be used';
    throw new Refusal(`Port ${port} ${cause}. Choose another with --port.`);
  }
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
