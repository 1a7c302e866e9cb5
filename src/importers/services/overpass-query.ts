import type { Box } from '../../engine/network/types';
import { CATEGORIES } from '../osm/categories';
import { HIGHWAYS, WALKED_ONLY } from '../osm/way-tags';

export const SERVER_SECONDS = 120;

const NUMBERED = '["addr:housenumber"]';

/** The reader goes by the first of a list such as "hotel;hostel". */
const oneOf = (key: string, values: Iterable<string | undefined>): string =>
  `[${key}~"^(${[...values].join('|')})(;|$)"]`;

/**
 * Asks for roads, footways, places, entrances, house numbers and a plain background. Gates and
 * bollards come with the ways that they stand on. A numbered building comes as its
 * centre, since outlines would treble the reply. Relations of water are left out, since one of them
 * can be a whole sea.
 */
export function overpassQuery([west, south, east, north]: Box): string {
  // Any shop or amenity may be a place, whether or not it has a category of its own.
  const listed = Object.entries(CATEGORIES).filter(([key]) => key !== 'shop' && key !== 'amenity');
  const wanted = [
    `way${oneOf('highway', [...HIGHWAYS, ...WALKED_ONLY])}`,
    'relation[type=multipolygon][highway]',
    'node[entrance]',
    'node["routing:entrance"]',
    'node[building=entrance]',
    'nwr[shop]',
    'nwr[amenity]',
    ...listed.map(([key, categories]) => `nwr${oneOf(key, categories.keys())}`),
    'nwr[public_transport=platform]',
    'node[place]',
    `node${NUMBERED}`,
    'nwr[leisure=park]',
    `way${oneOf('natural', ['water', 'coastline', 'wood', 'beach'])}`,
    `way${oneOf('landuse', ['forest', 'cemetery', 'industrial', 'recreation_ground'])}`,
    `way${oneOf('waterway', ['river', 'canal', 'riverbank'])}`,
    'way[railway=rail]',
    'way[route=ferry]',
  ];
  const bounds = [south, west, north, east].map((side) => side.toFixed(5)).join(',');
  const settings = `[out:json][timeout:${SERVER_SECONDS}][bbox:${bounds}]`;
  const buildings = `(way${NUMBERED};relation${NUMBERED};);out tags center qt;`;
  return `${settings};(${wanted.join(';')};);(._;>;);out body qt;${buildings}`;
}
