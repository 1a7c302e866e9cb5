import type { OsmFault, OsmNotice } from '../../importers/osm/messages';
import { formatCount, plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { listExcerpt, nameOrigin, quoted } from './grammar';

const XML_DAMAGE = { 'endless-tag': 'a tag never ends', unclosed: 'no closing </osm>' };

export const OSM_FAULTS: Phrasebook<OsmFault> = {
  'pbf-cut-short': ({ file }) => `${file} ends too early: it was cut short. Download it again.`,
  'pbf-compression': ({ file }) =>
    `${file} is compressed in a way that browsers cannot unpack. Convert it with "osmium cat ${file} -o plain.osm.pbf".`,
  'pbf-damaged': ({ file, block }) => `${file} is damaged in block ${block}. Download it again.`,

  'pbf-feature': ({ file, feature }) =>
    `${file} needs the PBF feature ${quoted(feature)}, which is not supported. Use an ordinary extract of the current map.`,
  'no-map-points': ({ file }) => `${file} has no map points.`,
  'xml-damaged': ({ file, after, damage }) =>
    `${file} is damaged or cut short after ${after} of its elements (${'is' in damage ? XML_DAMAGE[damage.is] : damage.detail}).`,
  'element-unknown': ({ file, element }) =>
    `${file}, element ${element}: its type is not node, way or relation.`,
  'node-off-the-globe': ({ file, id }) =>
    `${file}: node ${id} has no valid longitude and latitude.`,
  'server-stopped-early': ({ origin, remark }) =>
    `${nameOrigin(origin)} is incomplete, because the server stopped early: "${remark}" Try again later, or with a smaller area.`,
};

export const OSM_NOTICES: Phrasebook<OsmNotice> = {
  'missing-nodes': ({ file, nodes, ways }) =>
    `${file} lacks ${plural(nodes, 'point')} of ${plural(ways, 'road')}, as is usual at the edge of an extract. The stretches that lead to them were left out.`,
  'speeds-unread': ({ file, count, texts }) =>
    `In ${file}, the speed limit of ${plural(count, 'road')} cannot be read: ${listExcerpt(texts, quoted)}. ${count === 1 ? 'It gets' : 'Each gets'} the usual speed for its kind.`,
  'mapped-twice': ({ file, count }) =>
    `${file} has ${plural(count, 'place')} mapped twice, such as a point within its own grounds. Each counts once.`,
  'closed-left-out': ({ file, names }) =>
    `${file}: ${plural(names.total, 'closed place')} left out: ${listExcerpt(names, quoted)}.`,
  'addresses-left-out': ({ file, most }) =>
    `${file} has more than ${formatCount(most)} house numbers, so none were kept and addresses will not be found. A smaller box would keep them.`,
  'background-thinned': ({ onlyBuildings }) =>
    `The area has too many ${onlyBuildings ? 'buildings' : 'parks, water and buildings'} to draw them all. This changes no answer; a smaller box would show them.`,
};
