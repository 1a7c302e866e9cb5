// Compiles the SIMD kernel, and writes it as a module so that it loads the same way everywhere.
import asc from 'assemblyscript/asc';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stop } from './setup/run.mjs';

const folder = fileURLToPath(new URL('../src/engine/kernel/', import.meta.url));
const flags = '-O3 --noAssert --runtime stub --enable simd --outFile kernel.wasm'.split(' ');
let binary;
const { error } = await asc.main(['assembly/kernel.ts', '--baseDir', folder, ...flags], {
  stderr: process.stderr,
  writeFile: (name, contents) => {
    if (name.endsWith('.wasm')) binary = contents;
  },
});
if (error) stop(error.message);
writeFileSync(
  `${folder}simd-binary.ts`,
  `// Built from assembly/kernel.ts by "npm run build:kernel".\n` +
    `export const SIMD_BINARY = '${Buffer.from(binary).toString('base64')}';\n`,
);
