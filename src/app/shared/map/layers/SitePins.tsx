import { type ReactNode, useMemo } from 'react';
import type { Site } from '../../../../engine/plan/types';
import { formatCorner } from '../../ui/format';
import { FONTS, useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type LayerSet, useLayers } from '../hooks';
import { MapMarker } from '../MapMarker';
import { Pin } from '../Pin';

/** An unseen letter of a pin's size, which keeps the map's labels from running under it. */
const PIN_ROOM: LayerSet = {
  id: 'pin-room',
  layers: () => [
    {
      id: 'pin-room',
      level: 'marks',
      type: 'symbol',
      layout: {
        'text-field': 'O',
        'text-font': FONTS.regular,
        'text-size': 36,
        'text-anchor': 'bottom',
        'text-allow-overlap': true,
      },
      paint: { 'text-opacity': 0 },
    },
  ],
};

/** Numbered pins. They are HTML, so an image of the canvas lacks them. */
export function SitePins({ sites }: { sites: Site[] }): ReactNode {
  const { projection } = useMap();
  useLayers(
    PIN_ROOM,
    useMemo(
      () => collect(sites.map((site) => pointFeature(projection, site))),
      [sites, projection],
    ),
  );
  return sites.map((site) => (
    <MapMarker key={site.rank} at={site} anchor="bottom" height={sites.length + 1 - site.rank}>
      <Pin
        kind={site.rank === 1 ? 'best' : ''}
        aria-label={`Site ${site.rank}: ${formatCorner(site)}`}
      >
        {site.rank}
      </Pin>
    </MapMarker>
  ));
}
