import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Plugin, ViteDevServer } from 'vite';

const KERNEL_SOURCE = /[/\\]engine[/\\]kernel[/\\](assembly[/\\].+|header)\.ts$/;

/** A success rewrites the kernel's module, which makes Vite reload the page. */
async function compile({ config, ws }: ViteDevServer): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, ['scripts/build-kernel.mjs'], { cwd: config.root });
  } catch (error) {
    const message = `The kernel does not compile.\n\n${(error as { stderr: string }).stderr}`;
    config.logger.error(message);
    ws.send({ type: 'error', err: { message, stack: '' } });
  }
}

/** Compiles the AssemblyScript kernel when its source changes. */
export function watchKernel(): Plugin {
  return {
    name: 'watch-kernel',
    configureServer(server) {
      // One at a time, so that an older binary never overwrites a newer one.
      let compiled = Promise.resolve();
      server.watcher.on('all', (_event, path) => {
        if (KERNEL_SOURCE.test(path)) compiled = compiled.then(() => compile(server));
      });
    },
  };
}
