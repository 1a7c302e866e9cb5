import { expect } from 'vitest';
import { JOIN_FAULTS } from '../../src/words/building';
import { skippedInWords } from '../../src/words/importing/rows';
import { explainImport, IMPORTING } from '../../src/words/importing/say';
import { lookUp } from '../../src/words/phrasebook';
import { isBadInput, PLANNING } from '../../src/words/say';
import { COMMAND_FORMATTER } from '../../src/words/formatters';

const EVERYTHING = { ...PLANNING, ...JOIN_FAULTS, ...IMPORTING };

/** A message as the command line puts it. */
export const said = (message) => lookUp(EVERYTHING, message, COMMAND_FORMATTER);

/** A notice with its sentence, as `build --json` prints it. */
export const withMessage = (notice) => ({ code: notice.code, message: said(notice) });

/** A table's report, with the rows that were left out as the command line puts them. */
export const withReasons = (report) => ({
  ...report,
  skipped: report.skipped.map((each) => skippedInWords(each, COMMAND_FORMATTER)),
});

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

expect.extend({
  /** As `toThrow`, for bad input alone, and matched against the sentence that the user reads. */
  toRefuse(received, expected) {
    const error = typeof received === 'function' ? thrownBy(received) : received;
    if (!isBadInput(error)) {
      return { pass: false, message: () => `expected a refusal, but got ${error?.stack ?? error}` };
    }
    const sentence = explainImport(error, COMMAND_FORMATTER);
    const pass =
      typeof expected === 'string' ? sentence.includes(expected) : expected.test(sentence);
    return { pass, message: () => `the refusal is "${sentence}"`, actual: sentence, expected };
  },
});
