import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return `## ${name} - ${version} (${license})\n\n${text}\n`;
}

/** Vite lists the licences of the page's libraries only. This lists each worker's. */
export const workerLicences = (): Plugin => ({
  name: 'worker-licences',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
    const folders = chunks
      .flatMap(({ moduleIds }) => moduleIds)
      .flatMap((id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
    this.emitFile({
      type: 'asset',
      fileName: `licences/${chunks.find(({ isEntry }) => isEntry)!.name}.md`,
      source: [...new Set(folders)].sort().map(licenceOf).join('\n'),
    });
  },
});
