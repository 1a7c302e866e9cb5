import { type ReactNode, useMemo } from 'react';
import { Fate } from '../../../../engine/search/types';
import { useMap } from '../context';
import { meshByEdge } from '../lines/roadMesh';
import { useValueLines } from '../lines/useValueLines';

interface Props {
  /** A `Fate` for each edge. Pass a new array for each change. */
  edgeFate: Uint8Array;
  /** A #rrggbb or #rrggbbaa colour for each fate to draw, memoised. Default: examined edges only. */
  colours?: Partial<Record<number, string>>;
  /** In pixels. Default: grows with the zoom. */
  width?: number;
}

export function EdgeLayer({ edgeFate, colours, width }: Props): ReactNode {
  const { city, palette } = useMap();
  const byFate = useMemo(() => {
    const chosen = colours ?? { [Fate.opened]: palette.examined };
    return Object.values(Fate).map((fate) => chosen[fate]);
  }, [colours, palette]);
  const values = useMemo(() => {
    const ofFate = byFate.map((colour, fate) => (colour ? fate / (byFate.length - 1) : -1));
    const all = new Float32Array(edgeFate.length);
    for (let edge = 0; edge < all.length; edge++) all[edge] = ofFate[edgeFate[edge]];
    return all;
  }, [edgeFate, byFate]);
  const look = useMemo(
    () => ({
      colours: byFate.map((colour) => colour ?? '#00000000'),
      width: (zoom: number) => width ?? Math.min(1.3, Math.max(0.5, (zoom - 10) / 5)),
    }),
    [byFate, width],
  );
  useValueLines({ id: 'edge-fates', level: 'lines' }, meshByEdge(city.network), values, look);
  return null;
}
