// The lessons are committed, because learning them would add a quarter of a minute to every install.
import { readFileSync, writeFileSync } from 'node:fs';
import { decodeCity } from '../../src/engine/city/format';
import { OSM_CREDIT } from '../../src/importers/osm/credit';
import { lessonsOf } from './lessons';

const lessons = ['montevideo', 'astana'].flatMap((id) =>
  lessonsOf(decodeCity(readFileSync(new URL(`../../public/cities/${id}.city`, import.meta.url)))),
);
const credit = `Written by "npm run lessons" from data ${OSM_CREDIT}`;
writeFileSync(
  new URL('../../src/engine/trades/lessons.json', import.meta.url),
  `{"credit":${JSON.stringify(credit)},"lessons":[\n${lessons.map((lesson) => JSON.stringify(lesson)).join(',\n')}\n]}\n`,
);
