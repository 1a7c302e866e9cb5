import { type ReactNode, useMemo } from 'react';
import type { City } from '../../../engine/city/types';
import { MapContext, useMap } from './context';

/** Its layers draw on the network and the tree that were searched, which under a mode are not the map's own. */
export function OnRoads({ city, children }: { city: City; children: ReactNode }): ReactNode {
  const handle = useMap();
  const searched = useMemo(() => ({ ...handle, city }), [handle, city]);
  return <MapContext value={searched}>{children}</MapContext>;
}
