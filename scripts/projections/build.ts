// Writes the coordinate systems that a file may name by code, from the EPSG dataset in epsg-index.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import proj4 from 'proj4';
import { datumKey, type SystemTable } from '../../src/importers/projection/types';

interface Entry {
  code: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  /** North, west, south, east. */
  bbox: [number, number, number, number] | null;
}

interface EsriEntry {
  wkid: number;
  latestWkid: number;
  name: string;
  wkt: string;
}

const require = createRequire(import.meta.url);
const all: Record<string, Entry> = require('epsg-index/all.json');
/** Esri has names of its own, and a .prj gives nothing else. */
const esri: Record<'geographic' | 'projected', EsriEntry[]> = {
  geographic: require('@esri/proj-codes/pe_list_geogcs.json').GeographicCoordinateSystems,
  projected: require('@esri/proj-codes/pe_list_projcs.json').ProjectedCoordinateSystems,
};

/** EPSG's own three-figure shifts, for datums whose exact shift is a grid. By geographic system. */
const IN_PLACE_OF_GRID: Record<string, string> = {
  4267: '-8,160,176',
  4608: '-10,158,187',
  4609: '-10,158,187',
  4135: '61,-285,-181',
  4139: '11,72,-101',
};

/** MGI (Ferro) and Kertau (RSO) are MGI and Kertau 1968, whose shifts are better known. */
const SAME_DATUM: Record<string, string> = { 4805: '4312', 4751: '4245' };

/** What the library refuses or misplaces in Esri's WKT. Such a system is known by its name instead. */
const MISREAD =
  /PROJECTION\["(Rectified_|Mercator"|Stereographic|Polar_|Cylindrical_|Behrmann|Gnomonic|Transverse_Mercator_Complex)/;

const shiftIn = (definition: string): string | undefined => /\+towgs84=(\S+)/.exec(definition)?.[1];

/** The library's shifts are of a later edition, but it gives them out only through a definition. */
function libraryShift(code: string): string | undefined {
  const { datum_params: shift } = new proj4.Proj(`+proj=longlat +datum=EPSG_${code}`) as {
    datum_params?: string[];
  };
  return shift?.join();
}

const geographic = Object.values(all).filter(({ proj4: given }) => given?.includes('longlat'));
const geographicNamed = (wanted: string): string | undefined =>
  geographic.find(({ name }) => name === wanted)?.code;

function shiftOf(code: string): string | undefined {
  if (SAME_DATUM[code]) return shiftOf(SAME_DATUM[code]);
  const own = IN_PLACE_OF_GRID[code] ?? libraryShift(code) ?? shiftIn(all[code]?.proj4 ?? '');
  // "NTF (Paris)" is the datum NTF, with longitudes from another meridian.
  const plain = all[code]?.proj4?.includes('+pm=') && all[code].name.replace(/ \(\w+\)$/, '');
  const base = plain && !own && geographicNamed(plain);
  return base && base !== code ? shiftOf(base) : own;
}

function isUsable(definition: string): boolean {
  try {
    return !definition.includes('geocent') && Boolean(new proj4.Proj(definition));
  } catch {
    return false;
  }
}

const table: SystemTable = { systems: {}, shifts: {}, aliases: {} };
for (const { code, name, wkt, proj4: given, bbox } of Object.values(all)) {
  const base =
    /GEOGCS\["([^"]*)",\s*DATUM\["([^"]*)".*?UNIT\[[^\]]*\]\],(?:AXIS[^\]]*\],)*AUTHORITY\["\w+","(\d+)"\]/s.exec(
      wkt ?? '',
    );
  const baseCode = base?.[3] ?? geographicNamed(name.split(' / ')[0]);
  const shift = (baseCode && shiftOf(baseCode)) ?? shiftIn(given ?? '');
  for (const key of base && shift ? [base[1], base[2]].map(datumKey) : [])
    table.shifts[key] ??= shift!;
  const plain = (given ?? '')
    .replace(/ \+(towgs84|nadgrids|geoid\w+|vunits|type|no_defs)(=[^@\s]\S*)?(?= |$)/g, '')
    .replace('+datum=NAD27', '+ellps=clrk66');
  const definition = shift && /[1-9]/.test(shift) ? `${plain} +towgs84=${shift}` : plain;
  if (!isUsable(definition)) continue;
  // Only the map's own systems are offered for bare coordinates, not those with heights.
  table.systems[code] =
    bbox && !name.includes(' + ')
      ? [name, definition, [bbox[1], bbox[2], bbox[3], bbox[0]]]
      : [name, definition];
}
for (const { latestWkid: code, wkt } of esri.geographic) {
  const shift = shiftOf(String(code));
  if (shift) table.shifts[datumKey(/DATUM\["([^"]*)"/.exec(wkt)![1])] ??= shift;
}
for (const { wkid, latestWkid: code, name, wkt } of esri.projected) {
  if (table.systems[code] && !table.systems[wkid]) table.aliases[wkid] = String(code);
  const definition = table.systems[code]?.[1];
  if (definition && (definition.includes('+axis=') || MISREAD.test(wkt)))
    table.aliases[name] = String(code);
}
writeFileSync(
  new URL('../../src/importers/projection/table-text.ts', import.meta.url),
  `// Written by scripts/projections. The EPSG dataset is © IOGP: https://epsg.org/terms-of-use.html
export const TABLE_TEXT: string = ${JSON.stringify(JSON.stringify(table))};\n`,
);
