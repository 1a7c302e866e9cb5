// The sentences of all the importers. Code that loads on a first visit must import this lazily.
import { BadInput } from '../../engine/errors';
import type {
  ImportFault,
  ImportNotice,
  ImportStage,
  SummaryLine,
} from '../../importers/build/messages';
import type { ServiceFault } from '../../importers/services/messages';
import { BUILD_NOTICES, STAGES } from '../building';
import { FAULTS } from '../faults';
import { lookUp, type Phrasebook, type Formatter } from '../phrasebook';
import { explain } from '../say';
import { ADDRESS_NOTICES } from './addresses';
import { BUILD_FAULTS, BUILD_STAGES, CITY_NOTICES, SUMMARY_LINES } from './build';
import { FILE_FAULTS, FILE_NOTICES, FILE_STAGES } from './input';
import { LAYER_MESSAGES, PROJECTION_MESSAGES } from './layers';
import { RESIDENTS_MESSAGES } from './residents';
import { OSM_FAULTS, OSM_NOTICES } from './osm';
import { ROAD_FAULTS, ROAD_NOTICES } from './roads';
import { SCENARIO_FAULTS } from './scenario';
import { SERVICE_FAULTS } from './services';
import { STORE_MESSAGES } from './stores';
import { TABLE_FAULTS, TABLE_NOTICES } from './tables';
import { WORLD_MESSAGES } from './world';

export type ImportMessage = ImportFault | ServiceFault | ImportNotice | ImportStage | SummaryLine;

export const IMPORTING: Phrasebook<ImportMessage> = {
  ...FAULTS,
  ...BUILD_NOTICES,
  ...STAGES,
  ...FILE_FAULTS,
  ...FILE_NOTICES,
  ...FILE_STAGES,
  ...LAYER_MESSAGES,
  ...PROJECTION_MESSAGES,
  ...RESIDENTS_MESSAGES,
  ...TABLE_FAULTS,
  ...TABLE_NOTICES,
  ...STORE_MESSAGES,
  ...ADDRESS_NOTICES,
  ...OSM_FAULTS,
  ...OSM_NOTICES,
  ...ROAD_FAULTS,
  ...ROAD_NOTICES,
  ...SCENARIO_FAULTS,
  ...SERVICE_FAULTS,
  ...WORLD_MESSAGES,
  ...BUILD_FAULTS,
  ...BUILD_STAGES,
  ...CITY_NOTICES,
  ...SUMMARY_LINES,
};

export const sayImport = (message: ImportMessage, formatter: Formatter): string =>
  lookUp(IMPORTING, message, formatter);

/** As `explain`, for an error that may come from an importer. */
export const explainImport = (error: unknown, formatter: Formatter): string =>
  error instanceof BadInput ? sayImport(error.fault, formatter) : explain(error, formatter);
