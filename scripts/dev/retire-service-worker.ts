import type { Plugin } from 'vite';

const RETIRING_WORKER = `
self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', () => self.registration.unregister());
`;

/**
 * A release that was once served on this port left a service worker, which would show that release
 * for ever. It is offered an update that removes it, and the page then reloads from the source.
 */
export function retireServiceWorker(): Plugin {
  return {
    name: 'retire-service-worker',
    configureServer({ middlewares }) {
      middlewares.use('/sw.js', (_request, response) => {
        response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(RETIRING_WORKER);
      });
    },
  };
}
