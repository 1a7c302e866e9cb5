import { type ReactNode, useMemo } from 'react';
import { oncePer } from '../../../../engine/lazy';
import { leafOf } from '../../../../engine/learn/levels';
import { edgeLine } from '../../../../engine/network/geometry';
import { Snapper } from '../../../../engine/network/snap';
import type { Network, Point } from '../../../../engine/network/types';
import { bordersOf } from '../../../../engine/tree/layout';
import { useMap } from '../../../shared/map/context';
import { collect, linesFeature, pointFeature } from '../../../shared/map/features';
import { type LayerSet, useLayers, useMapEvent } from '../../../shared/map/hooks';
import { meshByEdge } from '../../../shared/map/lines/roadMesh';
import { useValueLines } from '../../../shared/map/lines/useValueLines';
import { type Moment, useLitNode, useSubject } from '../lesson/moment';
import { pickEdge } from '../lesson/store';

const FOCUS: LayerSet = {
  id: 'focus',
  layers: (palette) => [
    {
      id: 'focus-road-halo',
      level: 'labels',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: { 'line-color': palette.outline, 'line-width': 13 },
    },
    {
      id: 'focus-road',
      level: 'labels',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: { 'line-color': palette.strongLabel, 'line-width': 8 },
    },
    {
      id: 'focus-borders',
      level: 'labels',
      type: 'circle',
      filter: ['==', ['geometry-type'], 'Point'],
      paint: {
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 11, 2, 15, 5],
        'circle-color': palette.reference,
        'circle-stroke-color': palette.referenceEdge,
        'circle-stroke-width': 1.5,
      },
    },
  ],
};

const snapperOf = oncePer((network: Network) => new Snapper(network));

const vertexPoints = oncePer(({ edgeFrom, edgeTo, firstPoint, pointX, pointY }: Network) => {
  const points: Point[] = [];
  const at = (point: number): Point => ({ x: pointX[point], y: pointY[point] });
  edgeFrom.forEach((from, edge) => {
    points[from] ??= at(firstPoint[edge]);
    points[edgeTo[edge]] ??= at(firstPoint[edge + 1] - 1);
  });
  return points;
});

/** Marks the node in question, its borders and the road in question. A click picks a road. */
export function FocusLayers({ moment }: { moment: Moment }): ReactNode {
  const { city, projection, palette } = useMap();
  const { network, tree } = city;
  const lit = useLitNode(moment);
  const subject = useSubject(moment);
  const edge = subject?.edge ?? null;

  const marks = useMemo(() => {
    const borders = Array.from(lit === null ? [] : bordersOf(tree, lit), (vertex) =>
      pointFeature(projection, vertexPoints(network)[vertex]),
    );
    return collect(
      edge === null ? borders : [...borders, linesFeature(projection, [edgeLine(network, edge)])],
    );
  }, [network, tree, projection, lit, edge]);
  useLayers(FOCUS, marks);

  const litRoads = useMemo(() => {
    const values = new Float32Array(network.edgeLength.length).fill(-1);
    return lit === null ? values : values.fill(0, tree.edgeStart[lit], tree.edgeEnd[lit]);
  }, [network, tree, lit]);
  const look = useMemo(
    () => ({
      colours: [palette.reference, palette.reference],
      width: (zoom: number) => Math.max(1.5, 2 * (zoom - 11)),
    }),
    [palette],
  );
  useValueLines({ id: 'lit-roads', level: 'streets' }, meshByEdge(network), litRoads, look);

  useMapEvent('click', ({ lngLat }) => {
    const joined = snapperOf(network).snap(projection.fromMap(lngLat.lng, lngLat.lat));
    if (joined) pickEdge(leafOf(tree, joined.edge), joined.edge);
  });

  return null;
}
