import type {
  JunctionCounts,
  RoadFault,
  RoadNotice,
  RoadRowFault,
} from '../../importers/roads/messages';
import { formatCount, plural } from '../grammar';
import { lookUp, type Phrasebook, type Formatter } from '../phrasebook';
import { flagHint, listExcerpt, quoted } from './grammar';
import { shortLength } from './measures';

/** Clauses, to follow the number of the row. */
const ROW_FAULTS: Phrasebook<RoadRowFault> = {
  'other-layout': ({ layout, found }) => `expected "${layout}", but found ${quoted(found)}`,
  'number-unusable': ({ field, text }) => `the ${field} ${quoted(text)} is not a usable number`,
  'length-negative': ({ length }) => `the length ${length} is negative`,
  'node-twice': ({ id }) => `the node ${quoted(id)} is listed twice, at different positions`,
  'edge-twice': ({ id }) => `the edge ${quoted(id)} is listed twice`,
  'node-missing': ({ id, nodesFile }) => `the node ${quoted(id)} is not in ${nodesFile}`,
  'next-row-endless': () => 'the next row never ends',
  'extra-cells': () => 'it has more cells than there are columns',
  'not-a-linestring': () => 'its geometry is not a WKT LINESTRING',
};

export const ROAD_FAULTS: Phrasebook<RoadFault> = {
  'box-empty': ({ box }) =>
    `The box ${box.join(', ')} holds nothing. Give its sides as west, south, east, north.`,
  'not-a-road-file': ({ file }) =>
    `${file} is not a road file that Bestcorner knows. Use OpenStreetMap (PBF, XML or Overpass JSON), lines in GeoJSON, a Shapefile, GeoPackage, KML or Parquet, an edge table with columns u and v, rows of "id from to length", or DIMACS.`,
  'road-column-unknown': ({ file, column, meaning }) =>
    `${file} has no property ${quoted(column)} that can mean ${quoted(meaning)}. A property of roads can mean name, kind, kmh or mph.`,
  'nodes-as-roads': ({ file }) =>
    `${file} holds points, not roads. Give the edges as the roads, and this file as the nodes.`,
  'lines-tangled': ({ file }) => `The lines in ${file} overlap far more than streets do.`,
  'nodes-needed': ({ file, format, given }, formatter) => {
    const advice = given
      ? `${given} is not one with an id, x and y for each node`
      : `Give that as the nodes${flagHint('--nodes', formatter)}`;
    return `${file} needs its coordinates in a second file: ${format}. ${advice}.`;
  },
  'no-roads-in-file': ({ file, format }) => `${file} has no roads. It was read as: ${format}.`,
  'no-roads-in-box': ({ file, box }) =>
    `${file} has no roads in the box ${box.join(', ')}. Its sides are west, south, east, north.`,
  'bad-road-row': ({ file, row, cause }, formatter) =>
    `${file}, row ${row}: ${lookUp(ROW_FAULTS, cause, formatter)}.`,
  'bad-position': ({ file, feature }) =>
    `${file}, feature ${feature}: a position is not a pair of numbers.`,
  'rows-miscounted': ({ file, letter, stated, found }) =>
    `${file} announces ${stated.toLocaleString('en')} "${letter}" rows but has ${formatCount(found)}. It may have been cut short.`,
};

function describeMissed(missed: JunctionCounts, formatter: Formatter): string {
  const { crossings, gaps, widestGapMetres, geographic } = missed;
  const { x, y } = missed.first;
  // Latitude first, as the app shows positions and as maps search for them.
  const at = geographic ? [y.toFixed(5), x.toFixed(5)] : [x.toFixed(1), y.toFixed(1)];
  const parts = [
    crossings && `${plural(crossings, 'crossing')} without a shared point`,
    gaps &&
      `${plural(gaps, 'gap')} of under ${shortLength(widestGapMetres, formatter)} between lines`,
  ];
  return `${parts.filter(Boolean).join(' and ')} (the first at ${at.join(', ')})`;
}

export const ROAD_NOTICES: Phrasebook<RoadNotice> = {
  'planar-coordinates': ({ file }) =>
    `The coordinates in ${file} were read as x and y on a plane. As longitude and latitude, they would give roads of an unlikely size or position.`,
  'system-unstated': ({ file }, formatter) =>
    `${file} does not state its coordinate system, so it was read as metres on a plane. To put it on the globe, give its EPSG code${flagHint('--crs', formatter)}.`,
  'streets-unnamed': ({ file, columns }, formatter) =>
    `No street names were found in ${file}. If one of ${listExcerpt(columns, quoted)} holds them, say so${flagHint('--column COLUMN=name', formatter)}.`,
  'speed-unit-assumed': ({ file, column, unit }, formatter) =>
    unit === 'mph'
      ? `The speeds in ${quoted(column)} of ${file} were read as miles an hour, in which limits are posted there. If they are km/h, say so${flagHint('--column COLUMN=kmh', formatter)}.`
      : `The speeds in ${quoted(column)} of ${file} were read as km/h. If they are miles an hour, say so${flagHint('--column COLUMN=mph', formatter)}.`,
  'lengths-as-given': ({ file }) =>
    `The lengths in ${file} are not metres. They are used as given, and distances are in their unit.`,
  'nodes-unused': ({ file, roadsFile }) =>
    `${file} was not used, because ${roadsFile} has its own coordinates.`,
  'heading-skipped': ({ file, row, text }) =>
    `${file}, row ${row}: ${quoted(text)} was taken for a heading.`,
  'one-way-arcs': ({ file, count }) =>
    `${file} has ${plural(count, 'arc')} without a way back of the same length. Each became a two-way road.`,
  'not-roads': ({ file, count, kind }) =>
    `Left out ${plural(count, kind)} of ${file}: ${kind === 'feature' ? 'points, areas, or ' : ''}lines that are not roads in use.`,
  'crossings-found': ({ file, missed }, formatter) =>
    `${file} has ${describeMissed(missed, formatter)}. No route can turn there. If these are real junctions, build again with crossings joined${flagHint('--join-crossings', formatter)}.`,
  'crossings-joined': ({ file, missed }, formatter) =>
    `Joined the lines of ${file} at ${describeMissed(missed, formatter)}. Those marked as bridges, tunnels or motorways still pass over or under.`,
};
