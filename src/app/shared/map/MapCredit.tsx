import type { ReactNode } from 'react';
import type { CityMeta } from '../../../engine/city/types';
import { shortCredit } from '../city/credits';

/** More letters than this wrap on a phone, and would cover the map's buttons. */
const ONE_LINE = 50;

/** The credit at the foot of a map. A long one takes one line, and opens in full when it is pressed. */
export function MapCredit({ meta: { credits, dataDate } }: { meta: CityMeta }): ReactNode {
  const full = [...credits, dataDate].filter(Boolean).join(' · ');
  if (full.length <= ONE_LINE) return full && <span className="map-credit">{full}</span>;
  return (
    <details className="map-credit">
      <summary>{shortCredit(credits)}</summary>
      {full}
    </details>
  );
}
