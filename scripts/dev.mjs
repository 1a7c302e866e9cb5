import { install } from './setup/install.mjs';
import { build } from './setup/steps.mjs';

install();
build(['kernel', 'cities', 'words']);
// Vite reads --port from this process's arguments.
await import('../node_modules/vite/bin/vite.js');
