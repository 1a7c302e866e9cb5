// What a site is called.
import type { Site } from '../engine/solution/types';
import { listNames } from './grammar';

type Named = Pick<Site, 'street' | 'crossStreet'> &
  Partial<Pick<Site, 'address' | 'neighbourhood' | 'approximate'>>;

export const nameStreet = ({ street, crossStreet }: Named): string =>
  street ?? (crossStreet ? `Unnamed street near ${crossStreet}` : 'Unnamed street');

/** "Pocitos" and "around Rivera", for a site that an estimate chose. The second may be empty. */
export function nameArea({ street, crossStreet, neighbourhood }: Named): [string, string] {
  const near = street ?? crossStreet;
  if (neighbourhood) return [neighbourhood, near ? `around ${near}` : ''];
  return [near ? `Around ${near}` : 'Unnamed streets', ''];
}

/** "Rivera 2500 at Soca", or as much of that as is known and is not a guess. */
export function nameSite(site: Named): string {
  const { street, crossStreet, address, approximate } = site;
  if (approximate) return nameArea(site).filter(Boolean).join(', ');
  if (street && crossStreet) return `${address ?? street} at ${crossStreet}`;
  return address ?? nameStreet(site);
}

export const STANDS_OUT = 'No other part of town comes close.';

export function describeAboutAsGood(sites: Named[]): string {
  if (sites.length === 0) return STANDS_OUT;
  const names = sites.map(
    (site) => nameStreet(site) + (site.neighbourhood ? ` (${site.neighbourhood})` : ''),
  );
  return `About as good: ${listNames(names)}.`;
}
