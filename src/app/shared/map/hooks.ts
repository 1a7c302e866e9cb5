import type { FeatureCollection } from 'geojson';
import type {
  GeoJSONSource,
  GeoJSONSourceSpecification,
  LayerSpecification,
  MapEventType,
} from 'maplibre-gl';
import { useCallback, useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { isAlive, type Level, topOf, useMap } from './context';
import type { Palette } from './palette';

type WithoutSource<Layer> = Layer extends unknown ? Omit<Layer, 'source'> : never;
export type Layer = WithoutSource<LayerSpecification> & { level: Level };

export interface LayerSet {
  /** Names the source. It and the layers' ids must be unique on a map. */
  id: string;
  source?: Omit<GeoJSONSourceSpecification, 'type' | 'data'>;
  layers: (palette: Palette) => Layer[];
}

export const NO_FEATURES: FeatureCollection = { type: 'FeatureCollection', features: [] };

/**
 * Draws GeoJSON in the map's coordinates. `set` is a module constant; `data` is sent to the map
 * whenever it is a new object, so memoise it.
 */
export function useLayers(set: LayerSet, data: FeatureCollection, visible = true): void {
  const { map, palette } = useMap();

  useEffect(() => {
    if (!isAlive(map)) return;
    map.addSource(set.id, { type: 'geojson', data: NO_FEATURES, ...set.source });
    return () => {
      if (!isAlive(map)) return;
      for (const id of map.getLayersOrder())
        if (map.getLayer(id)?.source === set.id) map.removeLayer(id);
      map.removeSource(set.id);
    };
  }, [map, set]);

  useEffect(() => {
    if (!isAlive(map)) return;
    for (const { level, ...layer } of set.layers(palette)) {
      if (!map.getLayer(layer.id)) {
        map.addLayer({ ...layer, source: set.id } as LayerSpecification, topOf(level));
      } else {
        for (const [name, value] of Object.entries(layer.paint ?? {}))
          map.setPaintProperty(layer.id, name as never, value as never);
      }
      map.setLayoutProperty(layer.id, 'visibility', visible ? 'visible' : 'none');
    }
  }, [map, set, palette, visible]);

  useEffect(() => {
    if (isAlive(map)) void map.getSource<GeoJSONSource>(set.id)?.setData(data);
  }, [map, set, data]);
}

export function useMapEvent<Name extends keyof MapEventType>(
  name: Name,
  listener: (event: MapEventType[Name]) => void,
): void {
  const { map } = useMap();
  const heard = useEffectEvent(listener);
  useEffect(
    () => map.on(name, (event) => heard(event as MapEventType[Name])).unsubscribe,
    [map, name],
  );
}

/** A figure that depends on where the map is. Round it, for each change draws the component again. */
export function useMapReading(read: () => number): number {
  const { map } = useMap();
  return useSyncExternalStore(
    useCallback((changed) => map.on('move', changed).unsubscribe, [map]),
    read,
  );
}
