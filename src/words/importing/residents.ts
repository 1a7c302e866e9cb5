import type { ResidentsFault, ResidentsNotice } from '../../importers/residents/messages';
import { formatCount, plural } from '../grammar';
import type { Phrasebook } from '../phrasebook';

const people = (count: number): string => plural(count, 'person', 'people');

export const RESIDENTS_MESSAGES: Phrasebook<ResidentsFault | ResidentsNotice> = {
  'raster-on-plane': ({ file }) =>
    `${file} misses the town, whose roads are on a plane and not on the globe. Give both in the same system.`,
  'nobody-in-town': ({ file, people: count, limit }, formatter) =>
    count > 0
      ? `${file} misses the town: none of its ${people(count)} is within ${formatter.exact(limit)} of a street. Check that it is the right file.`
      : `${file} has nobody in the town: its counts there are all 0 or missing.`,
  'residents-outside': ({ file, people: count, limit }, formatter) =>
    `${file}: ${people(count)} left out, who have no position within ${formatter.exact(limit)} of the town's streets.`,
  'residents-gathered': ({ file, most }) =>
    `${file} has over ${formatCount(most)} points in the town, so neighbours were put together. The total is the same.`,
  'cells-without-data': ({ file, count, of, value }) =>
    `${file}: ${formatCount(count)} of the ${formatCount(of)} cells over the town have no data${value === null ? '' : ` (${value})`}, and add nobody.`,
  'cells-negative': ({ file, count }) =>
    `${file}: ${plural(count, 'cell')} with a negative value ${count === 1 ? 'was' : 'were'} left out.`,
  'raster-bands': ({ file, count }) => `${file} has ${count} bands. Only the first was read.`,
  'raster-of-density': ({ file }) =>
    `${file} was read as people in each cell, but its name suggests people per km². If so, the total is wrong: use the publisher's file of counts.`,
  'residents-replaced': ({ file }) => `The residents of ${file} replace the city's earlier ones.`,
};
