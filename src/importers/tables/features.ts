import { centreOf, type Shape } from '../geometry/shapes';
import { checkLimit, isObject, type Row, type Table } from '../input';
import { asObject } from '../input/json-stream';
import { labelOf } from '../input/labels';
import { commonShape, openLayer } from '../formats/layers';
import type { OpenedFile } from '../formats/open';
import type { GroupedLayer, RowGroup } from '../layers/row-groups';
import type { Feature, Layer, LayerOptions } from '../layers/types';
import type { ReadingNotice, RowKind } from './messages';
import type { Corrections } from './types';

/** The column that holds a feature's position, as WKT. */
export const GEOMETRY_COLUMN = 'geometry';
const SAMPLE_ROWS = 1000;

/** A table of any format. */
export interface AnyTable extends Omit<Table, 'notices'> {
  notices: ReadingNotice[];
  /** The layers that the option `layer` can choose from. */
  layers: string[];
  /** Present where the rows are a layer's features. */
  features?: { layer: string; shape: Shape | 'none'; system?: string };
  /** What messages call a row, where that does not follow from `features`. */
  rowKind?: RowKind;
  /** A Parquet file's groups of rows. */
  groups?: RowGroup[];
  /** Those of them that `batches` is to leave out. The other rows keep their numbers. */
  passedOver?: Set<RowGroup>;
}

/** Overture lists a place's categories from the widest to the narrowest, and the trade may be any of them. */
function textOf(key: string, value: unknown): string | undefined {
  const steps = key.endsWith('hierarchy') ? value : asObject(value).hierarchy;
  return Array.isArray(steps) && steps.length > 0 ? steps.join(' > ') : labelOf(value);
}

function featureCells({ id, properties, geometry }: Feature): Map<string, string> {
  // Overpass and osmtogeojson keep the attributes under "tags".
  const tags = isObject(properties.tags) && !Array.isArray(properties.tags) && properties.tags;
  const own = { ...(id !== undefined && { id }), ...properties, ...tags };
  const cells = new Map<string, string>();
  for (const [key, value] of Object.entries(own)) {
    const label = textOf(key, value);
    if (label !== undefined || !isObject(value)) cells.set(key, label ?? '');
    else if (!Array.isArray(value) && value !== tags && value !== geometry && key !== 'bbox')
      for (const [part, inner] of Object.entries(value instanceof Uint8Array ? {} : value))
        cells.set(`${key}.${part}`, labelOf(inner) ?? '');
  }
  const point = geometry && centreOf(geometry);
  if (point) cells.set(GEOMETRY_COLUMN, `POINT (${point.x} ${point.y})`);
  return cells;
}

/** A layer as a table with a row for each feature, so that its properties are read as columns are. */
export async function readFeatureTable(
  source: OpenedFile,
  options: Corrections & LayerOptions,
  onProgress?: (fraction: number) => void,
): Promise<AnyTable> {
  const { layer, choices, notices } = await openLayer(source, options);
  const table = await tableOfLayer(source.file.name, layer, onProgress);
  return { ...table, decimalMark: options.decimalMark ?? '.', layers: choices, notices };
}

export async function tableOfLayer(
  name: string,
  layer: Layer,
  onProgress?: (fraction: number) => void,
): Promise<AnyTable> {
  const keys = new Set<string>();
  const first: Feature[] = [];
  for await (const batch of layer.batches()) {
    for (const feature of batch) for (const key of featureCells(feature).keys()) keys.add(key);
    checkLimit(name, keys.size, 'properties');
    first.push(...batch.slice(0, SAMPLE_ROWS - first.length));
    if (layer.uniform && first.length === SAMPLE_ROWS) break;
  }
  if (layer.shape && layer.shape !== 'none') keys.add(GEOMETRY_COLUMN);
  const columns = [...keys];
  const rowOf = (feature: Feature, number: number): Row => {
    const cells = featureCells(feature);
    const { geometry } = feature;
    return { number, cells: columns.map((key) => cells.get(key) ?? ''), geometry };
  };
  const shape = layer.shape ?? commonShape(first);
  const { groups }: GroupedLayer = layer;
  const passedOver = new Set<RowGroup>();
  return {
    name,
    hasHeader: true,
    columns,
    sample: first.map((feature, at) => rowOf(feature, at + 1)),
    decimalMark: '.',
    sheets: [],
    layers: [],
    notices: [],
    features: { layer: layer.name, shape, system: layer.system },
    groups,
    passedOver,
    async *batches() {
      let count = 0;
      for (const group of groups ?? [undefined]) {
        if (group && passedOver.has(group)) count += group.count;
        else
          for await (const batch of group?.batches() ?? layer.batches({ onProgress })) {
            if (group) onProgress?.(count / layer.count!);
            yield batch.map((feature) => rowOf(feature, ++count));
            checkLimit(name, count, 'features');
          }
      }
    },
  };
}
