import { useEffect, useRef } from 'react';
import { isAlive, type Level, topOf, useMap } from '../context';
import type { Mesh } from './mesh';
import { type LineLook, ValueLines } from './ValueLines';

/** Draws a mesh, coloured by `values`. Memoise all three. */
export function useValueLines(
  { id, level }: { id: string; level: Level },
  mesh: Mesh,
  values: Float32Array,
  look: LineLook,
): void {
  const { map } = useMap();
  const layer = useRef<ValueLines>(null);
  useEffect(() => {
    if (!isAlive(map)) return;
    layer.current = new ValueLines(id, mesh);
    map.addLayer(layer.current, topOf(level));
    return () => {
      if (isAlive(map)) map.removeLayer(id);
    };
  }, [map, id, level, mesh]);
  useEffect(() => layer.current?.show(values, look), [map, id, level, mesh, values, look]);
}
