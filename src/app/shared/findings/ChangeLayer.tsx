import { type ReactNode, useEffect, useMemo } from 'react';
import { CHANGE_KEYS } from '../../../words/closures';
import { isAlive, useMap } from '../map/context';
import { collect, linesFeature, pointFeature } from '../map/features';
import { type LayerSet, useLayers } from '../map/hooks';
import type { Palette } from '../map/palette';
import type { Findings } from './findings';
import { type ChangeKind, changeMarksOf, changeSign } from './legend/changes';
import { drawSign } from './legend/drawSign';
import { SIGN_HEIGHT } from './legend/signs';

/** On the map a sign is large enough to cover the store's own. */
const [GROWTH, RATIO] = [1.5, 2];

function drawIcon(palette: Palette, kind: ChangeKind): ImageData {
  const pixels = SIGN_HEIGHT * GROWTH * RATIO;
  const pen = new OffscreenCanvas(pixels, pixels).getContext('2d', { willReadFrequently: true })!;
  pen.scale(GROWTH * RATIO, GROWTH * RATIO);
  drawSign(pen, changeSign(palette, kind));
  return pen.getImageData(0, 0, pixels, pixels);
}

const CHANGES: LayerSet = {
  id: 'store-changes',
  layers: (palette) => [
    {
      id: 'store-moves',
      level: 'places',
      type: 'line',
      paint: { 'line-color': palette.strongLabel, 'line-width': 1.5, 'line-dasharray': [2, 2] },
    },
    {
      id: 'store-changes',
      level: 'marks',
      type: 'symbol',
      filter: ['has', 'icon'],
      layout: {
        'icon-image': ['get', 'icon'],
        'icon-allow-overlap': true,
        'symbol-z-order': 'source',
      },
    },
  ],
};

/** The plan's closures, and what a "what if" supposes. */
export function ChangeLayer({
  findings: { scenario, solution },
}: {
  findings: Findings;
}): ReactNode {
  const { map, city, projection, palette } = useMap();
  useEffect(() => {
    if (!isAlive(map)) return;
    for (const kind of Object.keys(CHANGE_KEYS) as ChangeKind[]) {
      const [name, icon] = [`store-${kind}`, drawIcon(palette, kind)];
      if (map.hasImage(name)) map.updateImage(name, icon);
      else map.addImage(name, icon, { pixelRatio: RATIO });
    }
  }, [map, palette]);
  const features = useMemo(
    () =>
      collect(
        changeMarksOf(city, { scenario, solution }).flatMap(({ kind, from, ...at }) => [
          pointFeature(projection, at, { icon: `store-${kind}` }),
          ...(from
            ? [linesFeature(projection, [[from, at].map(({ x, y }): [number, number] => [x, y])])]
            : []),
        ]),
      ),
    [city, projection, scenario, solution],
  );
  useLayers(CHANGES, features);
  return null;
}
