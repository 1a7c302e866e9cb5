import { randomUUID } from 'node:crypto';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from '../../src/cli/policy.ts';

/** Serves the source under the release's policy, so that a violation shows as soon as it is written. */
export function enforcePolicy(): Plugin {
  // It admits the scripts and styles that Vite puts into the page, and no others.
  const nonce = randomUUID();
  const policy = [
    CONTENT_SECURITY_POLICY.replace('script-src', `script-src 'nonce-${nonce}'`),
    `style-src 'self' 'nonce-${nonce}'`,
    // Vite waits for a restarted server in a worker that it makes from a blob.
    "worker-src 'self' blob:",
  ].join('; ');
  return {
    name: 'enforce-policy',
    apply: 'serve',
    config: () => ({
      html: { cspNonce: nonce },
      server: { headers: { 'Content-Security-Policy': policy } },
    }),
  };
}
