import type { Point } from '../../engine/network/types';
import { loadReader } from '../input/lazy';
import { ProjectionError } from './messages';
import type { Projection } from './types';

export type { Projection } from './types';

/** These agree with WGS 84 to a metre or two. */
const DEGREES =
  /(CRS:?84h?|\b(4326|4269|4258|4283|4674|4979))$|^WGS ?84$|^GEOGCS\["(GCS_)?WGS.(19)?84"/i;
const WEB_MERCATOR = /\b(3857|900913|102100)$/;
const PLANE =
  /^(plane|local|none|unknown|undefined|cartesian)$|^(LOCAL_CS|ENG\w*CRS)\[|"EngineeringCRS"/i;
const RADIUS = 6_378_137;

const same = (point: Point): Point => point;

/** Most files are in WGS 84 or Web Mercator, and for those the library is not downloaded. */
function builtIn(system: string): Projection | undefined {
  if (DEGREES.test(system))
    return { name: 'WGS 84', isProjected: false, toDegrees: same, fromDegrees: same };
  if (!WEB_MERCATOR.test(system)) return undefined;
  return {
    name: 'Web Mercator',
    isProjected: true,
    toDegrees: ({ x, y }) => ({
      x: ((x / RADIUS) * 180) / Math.PI,
      y: (Math.atan(Math.sinh(y / RADIUS)) * 180) / Math.PI,
    }),
    fromDegrees: ({ x, y }) => ({
      x: (x * Math.PI * RADIUS) / 180,
      y: Math.asinh(Math.tan((y * Math.PI) / 180)) * RADIUS,
    }),
  };
}

/** `system` is a code, WKT, PROJJSON or a PROJ string. Null for a plane, or where none is stated. */
export async function projectionOf(file: string, system = ''): Promise<Projection | null> {
  const text = system.trim();
  if (!text || PLANE.test(text)) return null;
  const found =
    builtIn(text) ??
    (await loadReader({ name: file }, () => import('./systems'))).findProjection(text);
  if (found) return found;
  throw new ProjectionError({ code: 'system-unknown', file, system: nameIn(text) });
}

const nameIn = (definition: string): string =>
  /(?:\[|"name":)\s*"([^"]+)"/.exec(definition)?.[1] ?? definition;
