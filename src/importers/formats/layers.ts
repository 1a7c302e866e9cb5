import { type Shape, shapeOf } from '../geometry/shapes';
import { checkLimit, type InputFile } from '../input';
import { loadReader } from '../input/lazy';
import { LayerError, type LayerNotice, wrongGeometry } from '../layers/messages';
import {
  ALL_FOLDERS,
  type Feature,
  type Layer,
  type LayerOptions,
  type Raster,
  type SourceOptions,
} from '../layers/types';
import { choose } from './choose';
import { openInput, type OpenedFile } from './open';

interface OpenLayer {
  layer: Layer;
  /** What `layer` in the options could name, if there is a choice. */
  choices: string[];
  notices: LayerNotice[];
}

function likeliestFirst(layers: Layer[], { wanted, usualName }: LayerOptions): Layer[] {
  const ranks = ({ name, shape, count = 0 }: Layer): number[] => {
    if (name === ALL_FOLDERS) return [-1];
    const fit = shape === undefined ? 0 : wanted.indexOf(shape);
    return [Number(fit < 0), Number(count === 0), Number(!usualName?.test(name)), fit, -count];
  };
  return layers.toSorted((a, b) => {
    const [first, second] = [ranks(a), ranks(b)];
    return first.map((rank, at) => rank - second[at]).find(Boolean) ?? 0;
  });
}

async function layersIn(source: OpenedFile, options: LayerOptions): Promise<Layer[]> {
  const { file, format } = source;
  if (!format?.layers) throw wrongGeometry(file.name, 'raster', options.wanted);
  const { readLayers } = await loadReader(file, format.layers);
  return likeliestFirst(await readLayers(source, options), options);
}

/** Chooses the layer to read. A raster has none, and is refused. */
export async function openLayer(source: OpenedFile, options: LayerOptions): Promise<OpenLayer> {
  const { file } = source;
  const wanted = source.choices.length > 0 ? undefined : options.layer;
  const layers = await layersIn(source, options);
  if (layers.length === 0) throw new LayerError({ code: 'no-layers', file: file.name });
  const { chosen, notices } = choose(file.name, layers, wanted);
  checkLimit(file.name, chosen.count ?? 0, 'features');
  const isGuess = chosen.name !== ALL_FOLDERS && suits(layers[1], options);
  const names = layers.length > 1 ? layers.map(({ name }) => name) : [];
  return {
    layer: chosen,
    choices: source.choices.length > 0 ? source.choices : names,
    notices: [...source.notices, ...(isGuess ? notices : [])],
  };
}

const suits = (layer: Layer | undefined, { wanted }: LayerOptions): boolean =>
  layer !== undefined && (layer.shape === undefined || wanted.includes(layer.shape));

/** The shape that most of some features have. */
export function commonShape(features: Pick<Partial<Feature>, 'geometry'>[]): Shape | 'none' {
  const counts = { none: 0.5, points: 0, lines: 0, polygons: 0 };
  for (const { geometry } of features) {
    const shape = geometry && shapeOf(geometry);
    if (shape) counts[shape]++;
  }
  return Object.entries(counts).sort((a, b) => b[1] - a[1])[0][0] as Shape | 'none';
}

/** What a user who wants points or polygons has to choose from. */
export async function listLayers(file: InputFile, options: SourceOptions): Promise<string[]> {
  const source = await openInput(file, ['rows', 'raster'], options);
  if (source.choices.length > 0 || !source.format?.hasSeveralLayers) return source.choices;
  const wanted: LayerOptions = { ...options, wanted: ['polygons', 'points'] };
  return (await layersIn(source, wanted))
    .filter((layer) => suits(layer, wanted))
    .map(({ name }) => name);
}

/** The file's format must be one with a raster. */
export const openRaster = async (source: OpenedFile): Promise<Raster> =>
  (await loadReader(source.file, source.format!.raster!)).readRaster(source);
