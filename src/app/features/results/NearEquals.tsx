import type { ReactNode } from 'react';
import type { Site } from '../../../engine/solution/types';
import { nameSite } from '../../../words/sites';
import { MapMarker } from '../../shared/map/MapMarker';

/** Rings on the streets that are about as good as the best site. */
export function NearEquals({ sites }: { sites: Site[] }): ReactNode {
  return sites.map((site) => (
    <MapMarker key={site.rank} at={site}>
      <span
        className="near-equal"
        role="img"
        title={nameSite(site)}
        aria-label={`About as good: ${nameSite(site)}`}
      />
    </MapMarker>
  ));
}
