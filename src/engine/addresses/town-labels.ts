import type { Point } from '../network/types';
import { keyOfName } from './place-names';
import type { AddressSource, Town } from './types';

const keyOf = (name: string): string => ` ${keyOfName(name)} `;

/** A small extract often lacks the point that names its town, though its addresses say which it is. */
export function missingTownLabels(
  { labels }: Town['background'],
  source?: AddressSource,
): (Point & { name: string; kind: 'city' })[] {
  const added: ReturnType<typeof missingTownLabels> = [];
  for (const town of source?.towns ?? []) {
    const key = keyOf(town.name);
    const isLabelled = [...labels, ...added].some(({ name, kind }) =>
      kind === 'city' || kind === 'town'
        ? keyOf(name).includes(key) || key.includes(keyOf(name))
        : keyOf(name) === key,
    );
    // A label of any other kind would give its name to the sites around it.
    if (!isLabelled && key.trim()) added.push({ ...town, kind: 'city' });
  }
  return added;
}
