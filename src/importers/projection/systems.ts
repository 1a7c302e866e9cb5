import proj4 from 'proj4';
import type { Point } from '../../engine/network/types';
import { asObject } from '../input/json-stream';
import { TABLE_TEXT } from './table-text';
import { datumKey, type Projection, type SystemTable } from './types';

export const TABLE: SystemTable = JSON.parse(TABLE_TEXT);

const NOWHERE = { x: NaN, y: NaN };
const CODE = /^(?:.*(?:epsg|esri).*\D|\W*)(\d{4,6})\W*$/is;
/** The last item of WKT, which names the whole system and not a part of it. */
const CODE_IN_WKT = /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)",\s*"?(\d+)"?\]\s*\]$/i;
const SPHEROID = /SPHEROID\[(?:[^[\]]|\[[^[\]]*\])*\]/;
const WGS84_RADIUS = 6_378_137;

function codeOf(system: string): string | undefined {
  if (system.startsWith('{')) return String(asObject(asObject(JSON.parse(system)).id).code);
  const [, name = ''] = system.split('"', 2);
  const code = (/[[+]/.test(system) ? CODE_IN_WKT : CODE).exec(system)?.[1];
  return Object.hasOwn(TABLE.aliases, code ?? name) ? TABLE.aliases[code ?? name] : code;
}

/** A .prj names its datum without saying where that lies, which can be 400 m from WGS 84. */
function withShift(wkt: string): string {
  const names = [/DATUM\["([^"]*)"/, /GEOGCS\["([^"]*)"/].map((part) => part.exec(wkt)?.[1] ?? '');
  const key = names.map(datumKey).find((name) => Object.hasOwn(TABLE.shifts, name));
  if (!key || wkt.includes('TOWGS84')) return wkt;
  // The library has shifts of its own under some names, and for NAD27 asks for a grid.
  return wkt
    .replace(SPHEROID, `$&,TOWGS84[${TABLE.shifts[key]}]`)
    .replace(/DATUM\["[^"]*"/, 'DATUM["shifted"');
}

/** Throws if the library cannot read it. */
export function fromDefinition(definition: string, name?: string): Projection {
  const source = new proj4.Proj(definition.startsWith('{') ? JSON.parse(definition) : definition);
  const { a, es, datum, projName, srsCode } = source as unknown as Record<string, unknown>;
  const converter = proj4(source, 'WGS84');
  // South African and Czech grids count westward. Other axes that WKT lists only name the order.
  const keepsAxes = /\+axis=(wsu|swu)/.test(definition);
  const sign = /South.Orientated/i.test(definition) ? -1 : 1;
  const safely =
    (convert: typeof converter.forward, before: number, after: number) =>
    ({ x, y }: Point): Point => {
      try {
        const [first, second] = convert([before * x, before * y], keepsAxes);
        return Number.isFinite(first + second) ? { x: after * first, y: after * second } : NOWHERE;
      } catch {
        return NOWHERE;
      }
    };
  const isOld = Math.abs(Number(a) - WGS84_RADIUS) > 2.5 && Number(es) > 0;
  return {
    name: name ?? String(srsCode ?? definition),
    isProjected: projName !== 'longlat',
    lacksDatum: isOld && !asObject(datum).datum_params,
    toDegrees: safely(converter.forward, sign, 1),
    fromDegrees: safely(converter.inverse, 1, sign),
  };
}

/** By its code where that is known, and else by its own definition. */
export function findProjection(system: string): Projection | null {
  try {
    const code = codeOf(system) ?? '';
    if (Object.hasOwn(TABLE.systems, code) && !system.includes('TOWGS84'))
      return fromDefinition(TABLE.systems[code][1], TABLE.systems[code][0]);
    // Of a system with heights, the first part is the map's.
    const flat = /^COMPD_CS\["[^"]*",\s*(.*\]),\s*VERT_CS/s.exec(system)?.[1];
    if (flat) return findProjection(flat);
    if (!/[[+]/.test(system)) return null;
    // The library lacks Esri's name for this projection, and takes 0 for these parameters.
    const plain = system
      .replace(/\],\s*VERTCS\[.*/s, ']')
      .replace('Longitude_Of_Origin', 'Central_Meridian')
      .replace('Rectified_Skew_Orthomorphic_Natural_Origin', 'Hotine_Oblique_Mercator')
      .replace('Rectified_Skew_Orthomorphic_Center', 'Hotine_Oblique_Mercator_Azimuth_Center')
      .replace(/(?<=Hotine.*)XY_Plane_Rotation/s, 'rectified_grid_angle');
    return fromDefinition(withShift(plain));
  } catch {
    return null;
  }
}
