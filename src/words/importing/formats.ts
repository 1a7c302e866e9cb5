import { ALL_FOLDERS } from '../../importers/layers/types';

export const layerLabel = (layer: string): string =>
  layer === ALL_FOLDERS ? 'All of them' : layer;
