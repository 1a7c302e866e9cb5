// KML is streamed through saxen. togeojson needs a DOM, which takes a hundred times the file's size.
// Given one placemark at a time, it is slow, and drops those whose tags have a namespace prefix.
import { Parser } from 'saxen';
import type { Geometry } from '../../geometry/shapes';
import { type InputFile, type ReadOptions, readText } from '../../input';
import { MOST_CHARACTERS } from '../../input/json-stream';
import { damaged } from '../messages';

export interface Placemark {
  /** The name of the nearest folder around it. */
  folder: string;
  properties: Map<string, string>;
  geometries: Geometry[];
}

const OWN_FIELDS = ['name', 'address', 'description'];
const CELL_PAIR = /<t[dh][^<>]*>([^<>]+)<\/t[dh]>\s*<td[^<>]*>([^<>]*)<\/td>\s*<\/tr>/gi;

const positionsIn = (text: string): number[][] =>
  text
    .trim()
    .split(/(?<![,\s])\s+(?![,\s])/)
    .filter(Boolean)
    .map((position) => position.split(',', 2).map((part) => Number.parseFloat(part)));

/** ArcGIS writes a feature's attributes as a table of HTML in its description. */
function addTableCells({ properties }: Placemark): void {
  for (const [, key, value] of properties.get('description')?.matchAll(CELL_PAIR) ?? []) {
    const text = value === '&lt;Null&gt;' ? '' : value.replaceAll('&amp;', '&');
    if (!properties.has(key.trim())) properties.set(key.trim(), text);
  }
}

/** `name` is the file's, as the user knows it. `onLink` is told of a link to another document. */
export async function* placemarksOf(
  name: string,
  file: InputFile,
  options: ReadOptions & { onLink?: () => void },
): AsyncGenerator<Placemark[], void> {
  const fail = (): never => {
    throw damaged(name, 'KML');
  };
  const path: string[] = [];
  const folders: string[] = [];
  let done: Placemark[] = [];
  let placemark: Placemark | undefined;
  let rings: number[][][] = [];
  let [text, key, sinceTag] = ['', '', 0];

  const closeInPlacemark = ({ properties, geometries }: Placemark, tag: string): void => {
    const parent = path.at(-1);
    if (parent === 'Placemark' && OWN_FIELDS.includes(tag)) properties.set(tag, text);
    else if (tag === 'SimpleData' || (tag === 'value' && parent === 'Data')) {
      if (text.trim() || !properties.has(key)) properties.set(key, text);
    } else if (tag === 'Polygon') geometries.push({ type: tag, coordinates: rings });
    else if (tag !== 'coordinates') return;
    else if (parent === 'Point')
      geometries.push({ type: parent, coordinates: positionsIn(text)[0] });
    else if (path.at(-2) === 'outerBoundaryIs') rings.unshift(positionsIn(text));
    else if (path.at(-2) === 'innerBoundaryIs') rings.push(positionsIn(text));
    else if (parent === 'LineString')
      geometries.push({ type: parent, coordinates: positionsIn(text) });
    else if (parent === 'LinearRing')
      geometries.push({ type: 'Polygon', coordinates: [positionsIn(text)] });
  };

  const parser = new Parser().on('error', fail);
  parser.on('openTag', (prefixed, getAttributes, decode) => {
    const tag = prefixed.slice(prefixed.indexOf(':') + 1);
    path.push(tag);
    [text, sinceTag] = ['', 0];
    if (tag === 'Folder' || tag === 'Document') folders.push('');
    else if (tag === 'NetworkLink') options.onLink?.();
    else if (tag === 'Polygon') rings = [];
    else if (tag === 'Placemark')
      placemark = { folder: folders.at(-1) ?? '', properties: new Map(), geometries: [] };
    else if (tag === 'Data' || tag === 'SimpleData')
      key = decode((getAttributes() || {}).name ?? '');
  });
  parser.on('text', (more, decode) => void (text += decode(more)));
  parser.on('cdata', (more) => void (text += more));
  parser.on('closeTag', () => {
    const tag = path.pop()!;
    if (tag === 'Folder' || tag === 'Document') folders.pop();
    else if (tag === 'name' && /^(Folder|Document)$/.test(path.at(-1)!))
      folders[folders.length - 1] = text.trim();
    else if (placemark && tag !== 'Placemark') closeInPlacemark(placemark, tag);
    else if (placemark) {
      addTableCells(placemark);
      done.push(placemark);
      placemark = undefined;
    }
  });

  for await (const chunk of readText(file, options)) {
    if ((sinceTag += chunk.length) > MOST_CHARACTERS) fail();
    parser.write(chunk);
    yield done;
    done = [];
  }
  parser.end();
  if (path.length > 0) fail();
}
