import { type ReactNode, useEffect, useMemo } from 'react';
import type { Regions } from '../../../../engine/regions/regions';
import { Fate } from '../../../../engine/search/types';
import { useRegions } from '../../solver/queries';
import { isAlive, useMap } from '../context';
import { type LayerSet, useLayers, useMapEvent } from '../hooks';
import { buildMesh } from '../lines/mesh';
import { useValueLines } from '../lines/useValueLines';
import type { LineLook } from '../lines/ValueLines';
import { decidingNodes, findBoundaries, regionFeatures } from './regionShapes';

const REGIONS: LayerSet = {
  id: 'regions',
  source: { maxzoom: 14 },
  layers: (palette) => [
    {
      id: 'regions',
      level: 'regions',
      type: 'fill',
      paint: {
        'fill-antialias': false,
        'fill-color': [
          'case',
          ['==', ['feature-state', 'shade'], 'pruned'],
          palette.pruned,
          palette.reference,
        ],
        'fill-opacity': [
          'match',
          ['coalesce', ['feature-state', 'shade'], ''],
          'pruned',
          palette.prunedOpacity,
          'highlighted',
          0.25,
          0,
        ],
      },
    },
  ],
};

const FEW_BOUNDARIES = 300;

/** From 0 over a city to 1 among its streets, where a solid line would pass for one of them. */
const nearness = (zoom: number): number => Math.min(1, Math.max(0, zoom - 12.8));

/** Values of the outline's four colours. The frontier runs between opened and closed nodes. */
const Outline = { none: -1, closed: 0, opened: 1 / 3, frontier: 2 / 3, highlighted: 1 };

interface Props {
  /** A `Fate` for each tree node, or empty to draw nothing. Pass a new array for each change. */
  nodeFate: Uint8Array;
  /** A node of any level to light up. */
  highlight?: number | null;
  /** Reports the area under the pointer: an opened leaf, or the highest node that is not opened. */
  onHover?: (node: number | null) => void;
  outlineWidth?: number;
  /** Among the streets, leaves only the line between what was searched and what was not. */
  quiet?: boolean;
  /** Also shades the areas in which the rules allow no site. */
  shadesBarred?: boolean;
}

function DrawnRegions({
  regions,
  nodeFate,
  highlight = null,
  onHover,
  outlineWidth = 1,
  quiet = false,
  shadesBarred = false,
}: Props & { regions: Regions }): ReactNode {
  const {
    map,
    city: { tree },
    projection,
    palette,
  } = useMap();
  const shapes = useMemo(() => {
    const { segments, sides } = findBoundaries(regions);
    return {
      features: regionFeatures(regions, projection),
      sides,
      mesh: buildMesh(projection, regions.x, regions.y, segments),
    };
  }, [regions, projection]);

  const { deciding, shades, outlines } = useMemo(() => {
    const nodes = decidingNodes(tree, nodeFate);
    const isLit = (leaf: number): boolean =>
      highlight !== null &&
      tree.edgeStart[leaf] >= tree.edgeStart[highlight] &&
      tree.edgeEnd[leaf] <= tree.edgeEnd[highlight];
    const outlineBetween = ([a, b]: [number, number]): number => {
      if (isLit(a) !== isLit(b)) return Outline.highlighted;
      if (nodeFate.length === 0 || nodes[a] === nodes[b]) return Outline.none;
      const [first, second] = [a, b].map((leaf) => nodeFate[leaf] === Fate.opened);
      if (first !== second) return Outline.frontier;
      return first ? Outline.opened : Outline.closed;
    };
    const isOut = (fate: number): boolean =>
      fate === Fate.pruned || (shadesBarred && fate === Fate.notAllowed);
    const shadeOf = (leaf: number): string =>
      isLit(leaf) ? 'highlighted' : isOut(nodeFate[nodes[leaf]]) ? 'pruned' : 'clear';
    return {
      deciding: nodes,
      shades: shapes.features.features.map(
        ({ id }) => [id as number, shadeOf(id as number)] as const,
      ),
      outlines: Float32Array.from(shapes.sides, outlineBetween),
    };
  }, [tree, shapes, nodeFate, highlight, shadesBarred]);

  const isPlain = shapes.sides.length < FEW_BOUNDARIES || highlight !== null;
  const look = useMemo(
    (): LineLook => ({
      colours: [palette.prunedOutline, palette.openedOutline, palette.opened, palette.strongLabel],
      width: (zoom) => outlineWidth + 1.2 * nearness(zoom),
      dotted: nearness,
      opacity: (zoom, colour) =>
        // Seen from afar, a city's outlines would hide its streets.
        (isPlain ? 1 : Math.min(1, Math.max(0.7, (zoom - 9) / 4))) *
        (quiet && colour / 3 < Outline.frontier ? 1 - nearness(zoom) : 1),
    }),
    [palette, outlineWidth, isPlain, quiet],
  );
  useLayers(REGIONS, shapes.features);
  useValueLines({ id: 'region-outlines', level: 'regions' }, shapes.mesh, outlines, look);

  useEffect(() => {
    if (!isAlive(map)) return;
    for (const [id, shade] of shades) {
      const feature = { source: REGIONS.id, id };
      if (map.getFeatureState(feature).shade !== shade) map.setFeatureState(feature, { shade });
    }
  }, [map, shades]);

  useMapEvent('mousemove', ({ point }) => {
    if (!onHover) return;
    const [leaf] = map.queryRenderedFeatures(point, { layers: ['regions'] });
    onHover(leaf ? deciding[leaf.id as number] : null);
  });
  useMapEvent('mouseout', () => onHover?.(null));
  return null;
}

/** Shades and outlines pruned tree nodes, and outlines opened leaves and undecided nodes. */
export function RegionLayer(props: Props): ReactNode {
  const regions = useRegions(useMap().city);
  return regions && <DrawnRegions regions={regions} {...props} />;
}
