/** The app works under this policy. docs/hosting.md gives it to other hosts. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // The hash admits the script in index.html that adds a missing slash to the address.
  "script-src 'self' 'wasm-unsafe-eval' 'sha256-zibAmPNJjqb+5ElqxB0DgC0u4a7CmWuCWyWusfZNfvs='",
  "img-src 'self' data: blob:",
  // The user may name any server for a town's data, including one on their own machine.
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
