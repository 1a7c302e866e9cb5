import type { Map as MapLibre } from 'maplibre-gl';
import { create } from 'zustand';
import type { SharedView } from './link';

export function viewOf(map: MapLibre): SharedView {
  const { clientWidth, clientHeight } = map.getContainer();
  return {
    center: map.getCenter().toArray(),
    zoom: map.getZoom(),
    size: [clientWidth || 1, clientHeight || 1],
  };
}

/** Shows at least what the sender saw. */
export function showView(map: MapLibre, { center, zoom, size: [width, height] }: SharedView): void {
  const [ownWidth, ownHeight] = viewOf(map).size;
  map.jumpTo({ center, zoom: zoom + Math.log2(Math.min(1, ownWidth / width, ownHeight / height)) });
}

/** The view that a link asked for, until Compare has a map to show it on. */
export const useAwaitedView = create<{ view?: SharedView }>(() => ({}));
