// WebDriver is plain JSON over HTTP, and its client libraries need a later Node.js.
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { replyWith, startMockServer } from '../../../test/support/mock-server';
import type { Driver, Surroundings } from './Driver';
import { endProcess } from './processes';

const ENTER = '\uE007';

async function freeAddress(): Promise<URL> {
  const server = await startMockServer(replyWith(404));
  await server.close();
  return new URL(server.url);
}

async function send(url: string, method: string, body?: object, signal?: AbortSignal) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** About one start in twenty, the driver loses its browser and never answers. Another is started then. */
async function startSession(surroundings: Surroundings, tries = 4) {
  const { program, env, deadEnd, atEnd } = surroundings;
  const { origin, port } = await freeAddress();
  const server = spawn(program, [`--port=${port}`], { env, stdio: 'ignore' });
  atEnd(() => endProcess(server));
  await expect(() => send(`${origin}/status`, 'GET')).toPass({ timeout: 60_000 });

  const proxy = `127.0.0.1:${deadEnd}`;
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
    timeouts: { script: 120_000 },
  };
  try {
    const signal = AbortSignal.timeout(30_000);
    const { sessionId, capabilities } = await send(
      `${origin}/session`,
      'POST',
      { capabilities: { alwaysMatch } },
      signal,
    );
    return { session: `${origin}/session/${sessionId}`, capabilities };
  } catch (error) {
    if (error.name !== 'TimeoutError' || tries === 1) throw error;
    return startSession(surroundings, tries - 1);
  }
}

export async function startWebKit(surroundings: Surroundings): Promise<Driver> {
  const { session, capabilities } = await startSession(surroundings);
  surroundings.atEnd(() => send(session, 'DELETE'));
  const post = (path: string, body = {}) => send(`${session}/${path}`, 'POST', body);
  const act = (type: string, actions: object[]) =>
    post('actions', { actions: [{ type, id: type, actions }] });
  const evaluate: Driver['evaluate'] = (work, input) =>
    post('execute/sync', { script: `return (${work})(arguments[0])`, args: [input ?? null] });

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    open: (url) => post('url', { url }),
    reload: () => post('refresh'),
    evaluate,
    click: ({ x, y }) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        Array.from(text.replaceAll('\n', ENTER)).flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      ),
    async upload(path) {
      const input = await post('element', { using: 'css selector', value: 'input[type=file]' });
      await post(`element/${Object.values(input)[0]}/value`, { text: path });
    },
    async resize(width, height) {
      const toolbar = await evaluate(() => outerHeight - innerHeight);
      await post('window/rect', { width, height: height + toolbar });
    },
    screenshot: () => send(`${session}/screenshot`, 'GET'),
  };
}
