// What reading OpenStreetMap data can tell. `src/words/importing/osm.ts` has the sentences.
import { type Excerpt, ImportError, type Origin } from '../input';

/** `detail` is the parser's own account. */
export type XmlDamage = { is: 'endless-tag' | 'unclosed' } | { detail: string };

export type OsmFault =
  | { code: 'pbf-cut-short' | 'pbf-compression' | 'no-map-points'; file: string }
  | { code: 'pbf-damaged'; file: string; block: number }
  | { code: 'pbf-feature'; file: string; feature: string }
  | { code: 'xml-damaged'; file: string; after: number; damage: XmlDamage }
  | { code: 'element-unknown'; file: string; element: number }
  | { code: 'node-off-the-globe'; file: string; id: number }
  | { code: 'server-stopped-early'; origin: Origin; remark: string };

export type OsmNotice =
  | { code: 'missing-nodes'; file: string; nodes: number; ways: number }
  | { code: 'mapped-twice'; file: string; count: number }
  | { code: 'speeds-unread'; file: string; count: number; texts: Excerpt<string> }
  | { code: 'closed-left-out'; file: string; names: Excerpt<string> }
  | { code: 'addresses-left-out'; file: string; most: number }
  | { code: 'background-thinned'; onlyBuildings: boolean };

export class OsmError extends ImportError<OsmFault> {}
