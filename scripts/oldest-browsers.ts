/**
 * The oldest browsers that have all that the app uses, by Vite's names for them. The build lowers
 * its syntax and styles to these. `public/check-browser.js` tells the users of older ones.
 */
export const OLDEST_BROWSERS = { chrome: 111, edge: 111, firefox: 121, safari: 16.4, ios: 16.4 };
