// Formats that users bring, and that are not read. Naming one tells the user how to convert it.
import { FileError, type UnreadFormat } from '../input/messages';

/** By the start of the file, with a character for each byte. */
const SIGNS: [start: RegExp, is: UnreadFormat][] = [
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
];

const NAMES: [end: RegExp, is: UnreadFormat][] = [
  [/\.gdb(table|tablx)?([\\/]|$)/i, 'geodatabase'],
  [/\.(dxf|dwg)$/i, 'dxf'],
  [/\.(mif|mid)$/i, 'mapinfo'],
  [/\.(numbers|iwa)$/i, 'numbers'],
];

export function refuseUnread(file: string, start: string, path: string): void {
  const is =
    SIGNS.find(([sign]) => sign.test(start))?.[1] ??
    NAMES.find(([end]) => end.test(path))?.[1] ??
    (start.startsWith('!table') ? 'mapinfo' : undefined);
  if (is) throw new FileError({ code: 'format-unread', file, is });
}

/** It is a folder, so it has to be refused before any read. */
export function refuseGeodatabase(file: string): void {
  if (/\.gdb[\\/]?$/i.test(file)) refuseUnread(file, '', file);
}
