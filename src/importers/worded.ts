import type { BuildNotice, JoinFault, Progress as Coded, Stage } from '../engine/messages';
import type { Notice, Progress } from '../engine/notice';
import { BUILD_NOTICES, JOIN_FAULTS, STAGES } from '../words/building';
import { lookUp } from '../words/phrasebook';
import { COMMAND_VOICE } from '../words/voices';

const BOOK = { ...BUILD_NOTICES, ...JOIN_FAULTS, ...STAGES };

export const worded = (message: BuildNotice | JoinFault | Stage): string =>
  lookUp<typeof message, typeof COMMAND_VOICE>(BOOK, message, COMMAND_VOICE);

export const wordedNotice = (notice: BuildNotice): Notice => ({
  code: notice.code,
  message: worded(notice),
});

export const wordedProgress =
  (onProgress: Progress): Coded =>
  (stage, fraction) =>
    onProgress(worded(stage), fraction);
