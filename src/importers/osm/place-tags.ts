import type { PlaceInput } from '../../engine/city/types';
import { cleanText } from '../input/values';
import { CATEGORIES, NOT_VISITED } from './categories';
import type { Tags } from './tags';

const KEYS = Object.keys(CATEGORIES) as (keyof typeof CATEGORIES)[];

export function spellOut(value: string): string {
  const words = value.replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const firstValue = (value: string | undefined): string | undefined =>
  value?.split(';')[0].trim().toLowerCase();

function transitCategory(tags: Tags): string | undefined {
  if (tags.railway === 'station' && tags.station === 'subway') return 'Metro station';
  // Platforms of trains and trams are counted once, as their station.
  const onRails = tags.railway ?? tags.train ?? tags.subway ?? tags.tram ?? tags.ferry;
  return tags.public_transport === 'platform' && !onRails ? 'Bus stop' : undefined;
}

function categoryOf(tags: Tags): string | undefined {
  const transit = transitCategory(tags);
  if (transit) return transit;
  for (const key of KEYS) {
    const category = CATEGORIES[key].get(firstValue(tags[key]));
    if (category) return category;
  }
  const shop = firstValue(tags.shop);
  if (shop && !NOT_VISITED.has(shop)) return `${spellOut(shop.replace(/_(shop|store)$/, ''))} shop`;
  const amenity = firstValue(tags.amenity);
  if (amenity && tags.name && !NOT_VISITED.has(amenity)) return spellOut(amenity);
  return undefined;
}

/** The place that these tags describe, if customers go there. One without a name gets its kind's. */
export function describePlace(tags: Tags): Omit<PlaceInput, 'id' | 'at'> | null {
  const category = categoryOf(tags);
  if (!category || (category === 'Car park' && /^(private|no)$/.test(tags.access ?? ''))) {
    return null;
  }
  const brand = cleanText(tags.brand ?? '');
  const name = cleanText(tags.name ?? '') || brand || category;
  return brand ? { name, category, brand } : { name, category };
}

const ENDED = ['disused', 'abandoned', 'demolished', 'razed', 'closed'];

/** Whether a place that still has its tags has shut for good. */
export function hasClosed(tags: Tags): boolean {
  // A ruin or a ghost town is a sight because it is abandoned.
  if (tags.tourism === 'attraction' || tags.tourism === 'museum') return false;
  return (
    ENDED.some((key) => tags[key] === 'yes') ||
    /^(closed|off)$/.test(tags.opening_hours ?? '') ||
    /^(closed|permanently_closed)$/.test(tags.operational_status ?? '') ||
    /\((permanently )?(closed|cerrado|geschlossen|fermé|закрыт.?)\)$/i.test(tags.name ?? '') ||
    Date.parse(`${tags.end_date}`.replace(/^\d{4}$/, '$&-12-31')) < Date.now()
  );
}
