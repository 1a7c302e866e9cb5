// What is said where a scenario's sales may leave the browser.

export const FILE_HOLDS_SALES =
  'This file holds all that you entered about sales. To hand the scenario on without that, use Share.';
