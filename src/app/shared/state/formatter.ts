import type { Voice } from '../../../words/phrasebook';
import { explain } from '../../../words/say';
import { APP_VOICES } from '../../../words/formatters';
import { useSettings } from './settings';

/** Puts messages in the units that the user chose. */
export const useVoice = (): Voice => APP_VOICES[useSettings((settings) => settings.units)];

export const getVoice = (): Voice => APP_VOICES[useSettings.getState().units];

export const messageOf = (error: unknown): string => explain(error, getVoice());
