import './errors';
import './zodConfig';
import { expose } from 'comlink';
import { previewFile } from '../src/importers/build';
import { buildCityFile, checkCityFile, relabelCityFile } from '../src/importers/city-files';
import { listLayers } from '../src/importers/formats/layers';
import { sketchRoads } from '../src/importers/sketch';
import { readShortlist } from '../src/importers/tables/places/shortlist';
import { readPolygons } from '../src/importers/tables/zones/zones';
import { hold } from './lock';

const api = {
  hold,
  previewFile,
  sketchRoads,
  buildCityFile,
  checkCityFile,
  relabelCityFile,
  listLayers,
  readShortlist,
  readPolygons,
};

export type BuildApi = typeof api;

expose(api);
