import { join } from 'node:path';
import { installFromDebian, onPath, works } from './programs.mjs';
import { node, stop } from './run.mjs';

/** The shell has no toolbars to build for every test, so it comes first. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

function usualPlaces() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    ...NAMES.flatMap(onPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
  ];
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) return works(chosen) ? chosen : stop(`CHROME_PATH is ${chosen}, which does not run.`);

  const { chromium } = await import('@playwright/test');
  const find = () => [...usualPlaces(), chromium.executablePath()].find(works);
  const installers = [
    () => node(['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium']),
    () => installFromDebian(['chromium-headless-shell']) || installFromDebian(['chromium']),
  ];
  let path = find();
  for (const installer of installers) {
    if (path) break;
    console.error('No Chrome or Chromium was found. Installing one…');
    installer();
    path = find();
  }
  return path ?? stop('Install Chrome or Chromium, or set CHROME_PATH to where it is.');
}
