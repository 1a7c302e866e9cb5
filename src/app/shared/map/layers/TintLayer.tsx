import { type ReactNode, useEffect, useMemo } from 'react';
import { useMap } from '../context';
import { meshByVertex } from '../lines/roadMesh';
import { useValueLines } from '../lines/useValueLines';

const width = (zoom: number): number => Math.min(16, Math.max(0.8, 1.35 * 1.58 ** (zoom - 13)));
/** Wide streets are paler, so that their names and the tags stay the loudest things. */
const opacity = (zoom: number): number => Math.min(0.9, Math.max(0.42, 0.9 - (zoom - 13) * 0.17));

interface Props {
  gaps: Float32Array;
  range: number;
  /** Segments that the rules bar, which the tint would seem to recommend. */
  barred?: Uint8Array;
}

/** Colours the streets by each vertex's gap to the best site, fading to nothing at `range`. */
export function TintLayer({ gaps, range, barred }: Props): ReactNode {
  const { city, palette } = useMap();
  const values = useMemo(() => gaps.map((gap) => Math.max(0, gap) / range), [gaps, range]);
  const look = useMemo(
    () => ({ colours: palette.tint, width, opacity, hidden: barred }),
    [palette, barred],
  );
  useValueLines({ id: 'tint', level: 'streets' }, meshByVertex(city.network), values, look);
  useEffect(() => void performance.mark('bestcorner:tint'), [values]);
  return null;
}
