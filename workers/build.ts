import './errors';
import './zodConfig';
import { expose } from 'comlink';
import { previewFile } from '../src/importers/build';
import { buildCityFile, checkCityFile, relabelCityFile } from '../src/importers/city-files';
import { sketchRoads } from '../src/importers/sketch';
import { hold } from './lock';

const api = { hold, previewFile, sketchRoads, buildCityFile, checkCityFile, relabelCityFile };

export type BuildApi = typeof api;

expose(api);
