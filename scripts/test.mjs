import { findBrowser } from './setup/browser.mjs';
import { check } from './setup/checks.mjs';
import { install } from './setup/install.mjs';
import { installOtherBrowsers } from './setup/other-browsers.mjs';
import { build } from './setup/steps.mjs';

install();
Object.assign(process.env, { CHROME_PATH: await findBrowser(), E2E_SKIP_BUILD: '1' });
installOtherBrowsers();
build();
await check(['test:unit', 'test:e2e']);
