import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type RunningServer, serve } from '../../../src/cli/serve';

/** Runs in the page. What it notes outlasts a reload. */
function noteFaults(): void {
  const note = (fault: unknown): void =>
    sessionStorage.setItem('faults', `${sessionStorage.getItem('faults') ?? ''}${fault}\n`);
  addEventListener('error', ({ message }) => note(message));
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    note(`${violatedDirective} blocked ${blockedURI}`),
  );
  console.error = (...parts) => note(parts.join(' '));
}

/**
 * WebKit's driver reports no errors, and cannot run a script before the page's own. So the product's
 * server gives out a copy of the site, whose first script also notes faults.
 */
export function serveWatchedSite(folder: string): Promise<RunningServer> {
  cpSync('dist', folder, { recursive: true });
  const first = join(folder, 'check-browser.js');
  writeFileSync(first, `(${noteFaults})();\n${readFileSync(first, 'utf8')}`);
  return serve({ port: 0, folder });
}
