import type { FeatureCollection } from 'geojson';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { type Tag, TAGS } from '../../../../engine/scenario/tags';
import type { Solution } from '../../../../engine/solution/types';
import type { WeighedPlace } from '../../../../engine/tags/packed';
import { findPlace, placeName } from '../../city/places';
import { FONTS, isAlive, type MapHandle, useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type LayerSet, useLayers } from '../hooks';
import type { Palette } from '../palette';
import { TAG_SHAPES } from '../tagShapes';

const ICON_BOX = 28;
const ICON_RATIO = 2;

function drawIcon(tag: Tag, palette: Palette): ImageData {
  const pixels = ICON_BOX * ICON_RATIO;
  const pen = new OffscreenCanvas(pixels, pixels).getContext('2d', { willReadFrequently: true })!;
  const body = new Path2D(TAG_SHAPES[tag].body);
  pen.scale(ICON_RATIO, ICON_RATIO);
  pen.translate(2, 2);
  pen.lineJoin = pen.lineCap = 'round';
  pen.strokeStyle = tag === 'reference' ? palette.referenceEdge : palette.outline;
  pen.fillStyle = palette[tag];
  pen.lineWidth = 3;
  pen.stroke(body);
  pen.fill(body);
  pen.lineWidth = 2.2;
  pen.stroke(new Path2D(TAG_SHAPES[tag].sign));
  return pen.getImageData(0, 0, pixels, pixels);
}

const TAG_LAYERS: LayerSet = {
  id: 'tags',
  source: { maxzoom: 16, buffer: 0 },
  layers: (palette) => [
    {
      id: 'tag-names',
      level: 'marks',
      type: 'symbol',
      minzoom: 14.5,
      filter: ['!', ['get', 'badge']],
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.bold,
        'text-size': 11.5,
        'text-max-width': 9,
        'text-variable-anchor': ['top', 'left', 'right'],
        'text-radial-offset': 1.35,
        'symbol-sort-key': ['-', ['get', 'size']],
      },
      paint: {
        'text-color': palette.strongLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.6,
      },
    },
    {
      id: 'tags',
      level: 'marks',
      type: 'symbol',
      layout: {
        'icon-image': ['get', 'tag'],
        'icon-size': [
          'interpolate',
          ['linear'],
          ['zoom'],
          10,
          ['*', 0.6, ['get', 'size']],
          15,
          ['get', 'size'],
        ],
        'icon-offset': ['case', ['get', 'badge'], ['literal', [11, -11]], ['literal', [0, 0]]],
        'icon-allow-overlap': true,
        'icon-padding': 0,
        'symbol-z-order': 'source',
      },
    },
  ],
};

type Tags = Pick<Scenario, Tag | 'ownPlaces'>;

function tagFeatures(
  { city, projection }: MapHandle,
  scenario: Tags,
  places?: WeighedPlace[],
): FeatureCollection {
  const influences = new Map(places?.map(({ id, influence }) => [id, Math.abs(influence)]));
  const sizes = [...influences.values()];
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const allEqual = sizes.every((size) => size === largest);
  const sizeOf = (id: string): number =>
    allEqual || !influences.has(id) ? 0.85 : 0.6 + 0.65 * Math.sqrt(influences.get(id)! / largest);
  const weighed = (['positive', 'negative', 'mine'] as const)
    .flatMap((tag) => scenario[tag].map(({ id }) => ({ id, tag, size: sizeOf(id), badge: false })))
    .sort((a, b) => b.size - a.size);
  const weighedIds = new Set(weighed.map(({ id }) => id));
  // On a place that has another tag too, the star sits at its shoulder.
  const references = scenario.reference.map((id) => ({
    id,
    tag: 'reference',
    size: weighedIds.has(id) ? 0.75 : 1,
    badge: weighedIds.has(id),
  }));
  return collect(
    [...weighed, ...references].flatMap((tagged) => {
      const place = findPlace(city, scenario, tagged.id);
      return place ? [pointFeature(projection, place, { ...tagged, name: placeName(place) })] : [];
    }),
  );
}

/** The scenario's tagged places, sized by their influence in the solution. */
export function TagLayer({
  scenario,
  solution,
}: {
  scenario: Scenario;
  solution?: Solution;
}): ReactNode {
  const handle = useMap();
  const { map, palette } = handle;
  useEffect(() => {
    if (!isAlive(map)) return;
    for (const tag of TAGS) {
      if (map.hasImage(tag)) map.updateImage(tag, drawIcon(tag, palette));
      else map.addImage(tag, drawIcon(tag, palette), { pixelRatio: ICON_RATIO });
    }
  }, [map, palette]);
  const { positive, negative, reference, mine, ownPlaces } = scenario;
  const places = solution?.places;
  useLayers(
    TAG_LAYERS,
    useMemo(
      () => tagFeatures(handle, { positive, negative, reference, mine, ownPlaces }, places),
      [handle, positive, negative, reference, mine, ownPlaces, places],
    ),
  );
  return null;
}
