import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { enforcePolicy } from './scripts/dev/enforce-policy.ts';
import { retireServiceWorker } from './scripts/dev/retire-service-worker.ts';
import { watchKernel } from './scripts/dev/watch-kernel.ts';
import { OLDEST_BROWSERS } from './scripts/oldest-browsers.ts';
import { workerLicences } from './scripts/worker-licences.ts';

const READER =
  /node_modules\/(proj4|shpjs|sql\.js|hyparquet|geotiff|fzstd|pako|lerc|zstddec|unbzip2|@zip|@photostructure|city-timezones|@rapideditor|which-polygon)|town\/TownDialog|towns\/offers|features\/(review|[\w/]+\/chain)\/|chain\/ShiftList|words\/(review|fitting)\.|importers\/(towns\/town-list|roads\/overture|tables\/places\/sure-names|projection\/(likely|systems)|layers\/formats\/kml)/;

/** The readers of GIS formats and of towns, and a chain's review, are not part of the first visit. Each is kept once used. */
const output = {
  chunkFileNames: ({ moduleIds }: { moduleIds: string[] }): string =>
    `${moduleIds.some((id) => READER.test(id)) ? 'readers' : 'assets'}/[name]-[hash].js`,
};

export default defineConfig({
  base: './',
  plugins: [
    react(),
    VitePWA({
      // src/app/pages/shell/updates.ts registers it.
      injectRegister: false,
      manifest: {
        name: 'Bestcorner',
        short_name: 'Bestcorner',
        description: 'Find the best street corner for a new store.',
        theme_color: '#ffffff',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        // Cities are left out, as a host may change them, and so are other languages. The app keeps
        // those that it has used.
        globPatterns: ['index.html', 'check-browser.js', 'assets/**', 'words/{index,en}.json'],
        runtimeCaching: [{ urlPattern: /\/readers\/[^/]+\.js$/, handler: 'CacheFirst' }],
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
    watchKernel(),
    enforcePolicy(),
    retireServiceWorker(),
  ],
  // A missing file is a 404, as on any static host.
  appType: 'mpa',
  server: { host: '127.0.0.1', strictPort: true },
  // A library that is first met when a worker starts would reload the page in the middle of a task.
  optimizeDeps: { entries: ['index.html', 'workers/*.ts', '!**/*.test.ts'] },
  worker: {
    format: 'es',
    plugins: () => [workerLicences()],
    rolldownOptions: {
      // SQLite asks for these only under Node.
      external: ['node:fs', 'node:crypto'],
      output: {
        ...output,
        // WebKit runs a worker's entry again when a chunk imports it, which makes a second copy of
        // each class of error. So what the readers share with the entry is a chunk of its own.
        codeSplitting: {
          groups: [{ name: 'importers', test: /src\/importers\//, tags: ['$initial'] }],
        },
      },
    },
  },
  build: {
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`),
    // A strict content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    // MapLibre is one module of about this size.
    chunkSizeWarningLimit: 1300,
    reportCompressedSize: false,
    rolldownOptions: { output },
    license: { fileName: 'LICENSES.md' },
  },
});
