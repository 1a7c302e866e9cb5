import { fixturePath, fixtureText } from './fixtures';

export const FIXTURE_FILE = fixturePath('every-setting-v1.scenario.json');
export const FIXTURE_LINK = fixtureText('every-setting-v1.link.txt');

const { credits: _, ...first } = JSON.parse(fixtureText('every-setting-v1.scenario.json'));

/** The scenario for Montevideo that both hold, as it was stored. */
export const EVERY_SETTING_V1 = first;

/** What it means today, worked out without our parser. */
export const EVERY_SETTING = {
  ...first,
  version: 3,
  rules: {
    ...first.rules,
    shopfronts: false,
    amongShops: false,
    shoppingStreets: false,
    rivalGap: 0,
  },
  categories: [],
  tagInfluence: 1,
  mine: [],
  residents: 0,
  goal: 'score',
  namesakes: 'rivals',
  discountClusters: false,
  visitors: 0,
  elsewhere: 0.0625,
  sizeEffect: 1,
  formats: [],
  segment: [],
  salesPeriod: 'year',
  rentPeriod: 'month',
  changes: [],
  newRivals: [],
  stores: 1,
  close: 0,
  pinned: [],
  travel: 'distance',
  traffic: 1,
};
