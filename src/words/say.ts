import { BadInput, InputError } from '../engine/errors';
import type { Fault, PlanNotice } from '../engine/messages';
import { FAULTS } from './faults';
import { lookUp, type Phrasebook, type Formatter } from './phrasebook';
import { PLAN_NOTICES } from './planning';

/** What planning can tell. The words for building a city are apart, so that they load with it. */
export const PLANNING: Phrasebook<Fault | PlanNotice> = { ...FAULTS, ...PLAN_NOTICES };

export const say = (message: Fault | PlanNotice, formatter: Formatter): string =>
  lookUp(PLANNING, message, formatter);

/** Bad input that the app or the command line has already put into words. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** Whether the cause lies in what the user gave, so that trying again would not help. */
export const isBadInput = (error: unknown): error is BadInput | Refusal =>
  error instanceof BadInput || error instanceof Refusal;

/** The cause of any error, for the user. */
export function explain(error: unknown, formatter: Formatter): string {
  if (error instanceof InputError) return say(error.fault, formatter);
  return error instanceof Error ? error.message : String(error);
}
