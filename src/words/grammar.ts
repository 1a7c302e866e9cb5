const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

export const formatCount = (count: number): string => whole.format(count);

/** The power of ten that keeps so many figures of a value. */
export const stepFor = (value: number, digits: number): number =>
  10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** "A, B, C and 4 more", for messages that name places. */
export function listNames(names: string[], most = 5): string {
  if (names.length <= most) return names.join(', ');
  return `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
}
