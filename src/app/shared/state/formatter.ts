import type { Formatter } from '../../../words/phrasebook';
import { explain } from '../../../words/say';
import { APP_FORMATTERS } from '../../../words/formatters';
import { useSettings } from './settings';

/** Puts messages in the units that the user chose. */
export const useFormatter = (): Formatter =>
  APP_FORMATTERS[useSettings((settings) => settings.units)];

export const getFormatter = (): Formatter => APP_FORMATTERS[useSettings.getState().units];

export const messageOf = (error: unknown): string => explain(error, getFormatter());
