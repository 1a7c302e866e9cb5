import startSqlite, { type Database } from 'sql.js/dist/sql-wasm-inline.js';
import { type Geometry, shapeNamed } from '../../geometry/shapes';
import { parseWkb } from '../../geometry/wkb';
import { ImportError } from '../../input';
import { viewOf } from '../../input/byte-reader';
import type { JsonObject } from '../../input/json-stream';
import { readWhole } from '../../input/random-access';
import { damaged, LayerError } from '../messages';
import { BATCH, type Feature, type Layer, type LayerReader } from '../types';

const HEADER = 8;
/** By the kind of envelope that stands between a geometry's header and its WKB. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const IS_EMPTY = 1 << 4;

const quote = (name: unknown): string => `"${String(name).replaceAll('"', '""')}"`;

function* rowsOf(database: Database, sql: string): Generator<JsonObject> {
  const statement = database.prepare(sql);
  const names = statement.getColumnNames();
  while (statement.step()) {
    const values = statement.get(null, { useBigInt: true });
    yield Object.fromEntries(names.map((name, at) => [name, values[at]]));
  }
}

/** Undefined if it is damaged. */
function geometryOf(blob: unknown): Geometry | null | undefined {
  if (!(blob instanceof Uint8Array) || blob[3] & IS_EMPTY) return null;
  return parseWkb(blob.subarray(HEADER + ENVELOPE_BYTES[(blob[3] >> 1) & 7])) ?? undefined;
}

function systemOf({ organization, code, definition }: JsonObject): string | undefined {
  if (/^(epsg|esri)$/i.test(String(organization)) && !String(definition).includes('['))
    return `${organization}:${code}`;
  // The codes -1 and 0 are the standard's undefined systems, which tell us nothing.
  return Number(code) > 0 && String(definition).includes('[') ? String(definition) : undefined;
}

/** Views are left out, since a view's query may never end. */
function listTables(database: Database): JsonObject[] {
  const all = (sql: string): JsonObject[] => [...rowsOf(database, sql)];
  const tables = new Set(
    all("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0").map(({ name }) =>
      String(name).toLowerCase(),
    ),
  );
  const from = (table: string, columns: string): JsonObject[] =>
    tables.has(table) ? all(`SELECT ${columns} FROM ${table}`) : [];
  const systems = from(
    'gpkg_spatial_ref_sys',
    'srs_id, organization, organization_coordsys_id AS code, definition',
  );
  const geometries = from('gpkg_geometry_columns', '*');
  return from('gpkg_contents', 'table_name, data_type')
    .filter(({ data_type: type }) => type === 'features' || type === 'attributes')
    .filter(({ table_name: name }) => tables.has(String(name).toLowerCase()))
    .map(({ table_name: name }) => {
      const geometry = geometries.find(({ table_name: table }) => table === name);
      const system = systems.find(({ srs_id: id }) => id === geometry?.srs_id);
      const [{ count }] = all(`SELECT count(*) AS count FROM ${quote(name)}`);
      const key = all(`PRAGMA table_info(${quote(name)})`).find(({ pk }) => pk)?.name;
      return { ...geometry, ...system, name, count, key };
    })
    .filter(({ name }) => name !== 'layer_styles');
}

export const readLayers: LayerReader = async ({ file }) => {
  const fault = damaged(file.name, 'GeoPackage');
  const bytes = await readWhole(file);
  if (bytes.length < 100) throw fault;
  const header = viewOf(bytes);
  if (header.getUint32(28) * header.getUint16(16) > bytes.length) throw fault;
  // QGIS leaves a file in write-ahead mode, which needs a log beside it. This turns that mode off.
  bytes.fill(1, 18, 20);
  const { Database } = await startSqlite();

  function* query<Item>(read: (database: Database) => Iterable<Item>): Generator<Item> {
    const database = new Database(bytes);
    try {
      yield* read(database);
    } catch (error) {
      throw error instanceof ImportError ? error : fault;
    } finally {
      database.close();
    }
  }

  return [...query(listTables)].map((table): Layer => {
    const [column, count] = [table.column_name as string | undefined, Number(table.count)];
    return {
      name: String(table.name),
      shape: column ? shapeNamed(table.geometry_type_name) : 'none',
      count,
      uniform: true,
      system: systemOf(table),
      async *batches({ onProgress } = {}) {
        let batch: Feature[] = [];
        let feature = 0;
        for (const row of query((open) => rowsOf(open, `SELECT * FROM ${quote(table.name)}`))) {
          const geometry = geometryOf(column && row[column]);
          feature++;
          if (geometry === undefined)
            throw new LayerError({ code: 'geometry-unreadable', file: file.name, feature });
          // The key only numbers the rows, unless it is called the id.
          const {
            [column ?? '']: _,
            [table.key === 'id' ? '' : String(table.key)]: __,
            ...properties
          } = row;
          if (batch.push({ properties, geometry }) < BATCH) continue;
          onProgress?.(feature / count);
          yield batch;
          batch = [];
        }
        yield batch;
      },
    };
  });
};
