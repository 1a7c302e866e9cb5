import { fixturePath, fixtureText } from './fixtures';

export const FIXTURE_FILE = fixturePath('every-setting-v1.scenario.json');
export const FIXTURE_LINK = fixtureText('every-setting-v1.link.txt');

/** The scenario for Montevideo that both hold, read without our parser. */
export const EVERY_SETTING = JSON.parse(fixtureText('every-setting-v1.scenario.json'));
delete EVERY_SETTING.credits;
