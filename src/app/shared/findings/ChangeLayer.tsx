import { type ReactNode, useEffect, useMemo } from 'react';
import { isAlive, useMap } from '../map/context';
import { collect, linesFeature, pointFeature } from '../map/features';
import { type LayerSet, useLayers } from '../map/hooks';
import type { Findings } from './findings';
import { type ChangeMark, changeMarksOf, changeSign } from './legend/changes';
import { drawSign } from './legend/drawSign';
import { type Sign, SIGN_HEIGHT } from './legend/signs';

/** On the map a sign is large enough to cover the store's own. */
const [GROWTH, RATIO] = [1.5, 2];

const iconOf = ({ kind }: ChangeMark): string => `store-${kind}`;

function drawIcon(sign: Sign): ImageData {
  const pixels = SIGN_HEIGHT * GROWTH * RATIO;
  const pen = new OffscreenCanvas(pixels, pixels).getContext('2d', { willReadFrequently: true })!;
  pen.scale(GROWTH * RATIO, GROWTH * RATIO);
  drawSign(pen, sign);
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
  const marks = useMemo(
    () => changeMarksOf(city, { scenario, solution }),
    [city, scenario, solution],
  );
  useEffect(() => {
    if (!isAlive(map)) return;
    for (const [name, mark] of new Map(marks.map((each) => [iconOf(each), each]))) {
      const icon = drawIcon(changeSign(palette, mark.kind));
      if (map.hasImage(name)) map.updateImage(name, icon);
      else map.addImage(name, icon, { pixelRatio: RATIO });
    }
  }, [map, palette, marks]);
  const features = useMemo(
    () =>
      collect(
        marks.flatMap((mark) => {
          const point = pointFeature(projection, mark, { icon: iconOf(mark) });
          if (!mark.from) return point;
          const way = [mark.from, mark].map(({ x, y }): [number, number] => [x, y]);
          return [point, linesFeature(projection, [way])];
        }),
      ),
    [projection, marks],
  );
  useLayers(CHANGES, features);
  return null;
}
