import { expect } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { BUILD_NOTICES, JOIN_FAULTS, STAGES } from '../../src/words/building';
import { lookUp } from '../../src/words/phrasebook';
import { isBadInput, PLANNING } from '../../src/words/say';
import { COMMAND_VOICE } from '../../src/words/voices';

const EVERYTHING = { ...PLANNING, ...BUILD_NOTICES, ...JOIN_FAULTS, ...STAGES };

/** A message as the command line puts it. */
export const said = (message) => lookUp(EVERYTHING, message, COMMAND_VOICE);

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
    const sentence =
      error instanceof InputError && error.fault.code ? said(error.fault) : error.message;
    const pass =
      typeof expected === 'string' ? sentence.includes(expected) : expected.test(sentence);
    return { pass, message: () => `the refusal is "${sentence}"`, actual: sentence, expected };
  },
});
