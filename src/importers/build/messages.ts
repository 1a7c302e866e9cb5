// What putting files together can tell. `src/words/importing/build.ts` has the sentences.
import type { ColumnKind } from '../../engine/city/types';
import type { BuildNotice, Fault, JoinFault, Length, Stage, Trust } from '../../engine/messages';
import type { UnreadFault } from '../formats/unread';
import { type Excerpt, type FileFault, type FileStage, ImportError } from '../input';
import type { LayerFault } from '../layers/messages';
import type { ProjectionFault } from '../projection/messages';
import type { ResidentsFault, ResidentsNotice } from '../residents/messages';
import type { OsmFault } from '../osm/messages';
import type { RoadFault, RoadFileNotice } from '../roads/messages';
import type { ScenarioFault } from '../scenario/messages';
import type { ReadingNotice, TableFault } from '../tables/messages';
import type { StoreFault, StoresLine } from '../tables/store-messages';
import type { WorldFault, WorldNotice, WorldStage } from '../world/messages';

export type BuildFault =
  | { code: 'roads-or-city' | 'join-limit-invalid' }
  | { code: 'role-unclear' | 'no-checkin-in-city' | 'profiles-alone'; file: string }
  | { code: 'customers-at-stake'; file: string; simulated: boolean }
  | { code: 'city-over-limit'; file: string; mostPlaces: number }
  | { code: 'too-few-homes'; file: string; least: number }
  | { code: 'shop-unknown'; file: string; shop: string }
  | { code: 'shop-off-street'; file: string; shop: string; cause: JoinFault }
  | { code: 'city-file-too-large'; mostBytes: number };

/** What is noticed about the city as a whole. What concerns one table is a `TableNotice`. */
export type CityNotice =
  | { code: 'no-places' }
  | { code: 'places-too-far' | 'places-across-water'; file: string; names: Excerpt<string> }
  | { code: 'no-profile-matched'; file: string; profilesFile: string }
  | { code: 'customers-replaced'; file: string; simulated: boolean };

export type SummaryLine = CityLine | StoresLine;

export type CityLine =
  | { code: 'roads-built'; roads: number; junctions: number; length: Length }
  | { code: 'addresses-built'; count: number }
  | { code: 'places-built'; total: number; added: number; updated: number }
  | {
      code: 'checkins-matched';
      checkins: number;
      customers: number;
      matched: number;
      places: number;
    }
  | { code: 'profiles-matched'; checkins: number; customers: number }
  | { code: 'residents-placed'; people: number; leftOut: number; modelled?: boolean }
  | { code: 'columns-kept'; columns: { name: string; kind: ColumnKind }[] }
  | { code: 'habits-added' | 'residents-guessed' }
  | { code: 'customer-trust'; trust: Trust };

export interface BuildStage {
  code: 'joining-places' | 'settling-residents' | 'matching-checkins' | 'packing-city';
}

// All that can come of files, from the engine and from each folder of the importers.
export type ImportFault =
  | Fault
  | FileFault
  | UnreadFault
  | LayerFault
  | ProjectionFault
  | ResidentsFault
  | TableFault
  | StoreFault
  | OsmFault
  | RoadFault
  | ScenarioFault
  | WorldFault
  | BuildFault;
export type ImportNotice =
  BuildNotice | ReadingNotice | RoadFileNotice | ResidentsNotice | WorldNotice | CityNotice;
export type ImportStage = Stage | FileStage | WorldStage | BuildStage;

export class BuildError extends ImportError<BuildFault> {}
