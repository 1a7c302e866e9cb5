// Formats that users bring, and that are not read. Naming one tells the user how to convert it.
import { ImportError } from '../input';

/** By the start of the file, with a character for each byte. */
const BY_START = [
  [/^(7z\xbc\xaf|Rar!|\xfd7zXZ|\(\xb5\/\xfd|[^]{257}ustar)/, 'archive'],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'xls'],
  [/^PK[^]{28}mimetype[^]{0,40}application\/vnd\.oasis|office:mimetype=/, 'ods'],
  [/^fgb.fgb/, 'flatgeobuf'],
  [/^ARROW1/, 'arrow'],
  [/^(%PDF-|\x89PNG|\xff\xd8\xff)/, 'picture'],
  [/^\s*<(!doctype html|html)/i, 'web-page'],
  [/^version https:\/\/git-lfs/, 'lfs-pointer'],
  [/^[^,]*<graphml/, 'graphml'],
  [/^[^,]*<gpx[\s>]/, 'gpx'],
  [/^\W*<\?xml[^]*<\w+:FeatureCollection/, 'gml'],
  [/^\W*\{\s*"type"\s*:\s*"Topology"/, 'topojson'],
  [/^\W*\{[^]*"geometryType"\s*:\s*"esriGeometry/, 'esri-json'],
  [/^!table/, 'mapinfo'],
] as const;

const BY_PATH = [
  [/\.gdb(table|tablx)?([\\/]|$)/i, 'geodatabase'],
  [/\.(dxf|dwg)$/i, 'dxf'],
  [/\.(mif|mid)$/i, 'mapinfo'],
  [/\.(numbers|iwa)$/i, 'numbers'],
] as const;

/** `src/words/importing/input.ts` has the advice for each. */
export interface UnreadFault {
  code: 'format-unread';
  file: string;
  is: (typeof BY_START | typeof BY_PATH)[number][1] | 'shapefile-part' | 'raster-part';
}

export const unread = (file: string, is: UnreadFault['is']): ImportError<UnreadFault> =>
  new ImportError({ code: 'format-unread', file, is });

export function refuseUnread(file: string, start: string, path: string): void {
  const found =
    BY_START.find(([sign]) => sign.test(start)) ?? BY_PATH.find(([end]) => end.test(path));
  if (found) throw unread(file, found[1]);
}

/** It is a folder, so it has to be refused before any read. */
export function refuseGeodatabase(file: string): void {
  if (/\.gdb[\\/]?$/i.test(file)) throw unread(file, 'geodatabase');
}
