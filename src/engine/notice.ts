/** For the importers' messages that are still sentences. */
export interface Notice {
  code: string;
  message: string;
}

export type Progress = (stage: string, fraction: number) => void;

export const listNames = (names: string[], most = 5): string =>
  names.length <= most
    ? names.join(', ')
    : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
