import { join } from 'node:path';
import { installFromDebian, onPath, works } from './programs.mjs';
import { stop } from './run.mjs';

/** Firefox and WebKitGTK need a screen, and Mesa to draw the map on it in software. */
const SCREEN = ['xvfb', 'libgl1-mesa-dri', 'libegl1', 'libgl1', 'libgles2'];

function findFirefox() {
  const { FIREFOX_PATH, PROGRAMFILES = '' } = process.env;
  if (FIREFOX_PATH) return [FIREFOX_PATH].find(works);
  return [
    ...['firefox-esr', 'firefox'].flatMap(onPath),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(PROGRAMFILES, 'Mozilla Firefox', 'firefox.exe'),
  ].find(works);
}

const BROWSERS = {
  Firefox: { find: findFirefox, debianPackage: 'firefox-esr' },
  WebKit: { find: () => onPath('WebKitWebDriver')[0], debianPackage: 'webkit2gtk-driver' },
};

/** The program that starts Firefox or WebKit, if it is here with all that it needs. */
export function findOtherBrowser(name) {
  const hasScreen = process.platform !== 'linux' || onPath('Xvfb').length > 0;
  return hasScreen ? BROWSERS[name].find() : undefined;
}

const packagesOf = (name) => [BROWSERS[name].debianPackage, ...SCREEN];

export function whyMissing(name) {
  const chosen = name === 'Firefox' && process.env.FIREFOX_PATH;
  if (chosen && !works(chosen)) return `FIREFOX_PATH is ${chosen}, which does not run.`;
  return `${name} or Xvfb is missing. On Debian: apt-get install ${packagesOf(name).join(' ')}`;
}

/** Installs those that are missing, where it can. The journey skips the rest, unless they are required. */
export function installOtherBrowsers() {
  for (const name of Object.keys(BROWSERS).filter((each) => !findOtherBrowser(each))) {
    installFromDebian(packagesOf(name));
    if (process.env.BESTCORNER_REQUIRE_BROWSERS && !findOtherBrowser(name)) stop(whyMissing(name));
  }
}
