import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, node, stop } from './run.mjs';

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
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
  ];
}

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap. On Windows, asking opens a window. */
const works = (path) =>
  existsSync(path) &&
  (process.platform === 'win32' || attempt(path, ['--version'], { stdio: 'ignore' }));

function installFromDebian() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  if (process.getuid?.() !== 0 || !attempt('apt-get', ['update', '-qq'], { env })) return;
  const install = ['install', '-y', '-qq', '--no-install-recommends'];
  for (const name of ['chromium-headless-shell', 'chromium']) {
    if (attempt('apt-get', [...install, name], { env })) return;
  }
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) return works(chosen) ? chosen : stop(`CHROME_PATH is ${chosen}, which does not run.`);

  const { chromium } = await import('@playwright/test');
  const find = () => [...usualPlaces(), chromium.executablePath()].find(works);
  const installers = [
    () => node(['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium']),
    installFromDebian,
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
