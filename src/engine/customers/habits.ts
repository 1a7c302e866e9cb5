import { METRES_PER_DEGREE, xScaleAt } from '../network/geometry';
import { caseless } from '../text/fold';
import type { CustomerInput, ProfileColumn, Visits } from './input';

/** Each runs from its first hour up to its last. */
const TIMES_OF_DAY = [
  { name: 'in the morning', from: 5, to: 11 },
  { name: 'around midday', from: 11, to: 14 },
  { name: 'in the afternoon', from: 14, to: 18 },
  { name: 'in the evening', from: 18, to: 22 },
  { name: 'at night', from: 22, to: 29 },
];
/** The mix is read over the categories with the most visits. */
const MOST_CATEGORIES = 30;
const KILOMETRES_IN_A_DEGREE = METRES_PER_DEGREE / 1000;

/** Describes each user by when, to what and how far they go. What the check-ins lack is missing. */
export function readHabits({ visits, geographic }: CustomerInput): ProfileColumn[] {
  const timeOfHour = Array.from({ length: 24 }, (_, hour) =>
    TIMES_OF_DAY.findIndex(({ from, to }) => (hour - from + 24) % 24 < to - from),
  );
  const times = TIMES_OF_DAY.map(({ name }) => name);
  return [
    ...shareColumns(visits, times, (visit) => timeOfHour[visits.hour[visit]] ?? -1),
    ...shareColumns(visits, ['at weekends'], (visit) =>
      visits.weekend[visit] < 0 ? -1 : 1 - visits.weekend[visit],
    ),
    ...categoryColumns(visits),
    rangeColumn(visits, geographic),
  ];
}

/** The share of a user's visits of each kind. A kind past the names is unnamed; -1 is unknown. */
function shareColumns(
  { user, userCount }: Visits,
  names: string[],
  kindOf: (visit: number) => number,
): ProfileColumn[] {
  const counts = names.map(() => new Float64Array(userCount));
  const known = new Uint32Array(userCount);
  for (let visit = 0; visit < user.length; visit++) {
    const kind = kindOf(visit);
    if (kind < 0) continue;
    known[user[visit]]++;
    if (kind < names.length) counts[kind][user[visit]]++;
  }
  return names.map((name, kind) => ({
    name: `visits ${name}`,
    kind: 'number',
    values: counts[kind].map((count, index) => count / known[index]),
    wording: {
      template: `go ${name.startsWith('to ') ? '' : 'out '}${name} {than most} ({} of visits)`,
      unit: '%',
    },
  }));
}

function categoryColumns(visits: Visits): ProfileColumn[] {
  const categoryOf = visits.venues.map(({ category }) => caseless(category));
  const visitsTo = new Uint32Array(categoryOf.length);
  for (const venue of visits.venue) visitsTo[venue]++;
  const totals = new Map<string, number>();
  categoryOf.forEach((category, venue) => {
    if (category) totals.set(category, (totals.get(category) ?? 0) + visitsTo[venue]);
  });
  const commonest = [...totals]
    .sort(([a, first], [b, second]) => second - first || a.localeCompare(b, 'en'))
    .slice(0, MOST_CATEGORIES)
    .map(([category]) => category);
  const kinds = categoryOf.map((category) => {
    const kind = commonest.indexOf(category);
    return category && kind < 0 ? commonest.length : kind;
  });
  const names = commonest.map((category) => `to “${category}”`);
  const columns = shareColumns(visits, names, (visit) => kinds[visits.venue[visit]]);
  return columns.map((column) => ({ ...column, rare: true }));
}

/** The root mean square distance of a user's visits from their centre. It does not say where. */
function rangeColumn(visits: Visits, geographic: boolean): ProfileColumn {
  const { user, venue, venues, userCount } = visits;
  const [known, meanX, meanY, squares] = [0, 1, 2, 3].map(() => new Float64Array(userCount));
  const unit = geographic ? KILOMETRES_IN_A_DEGREE : 1;
  for (let visit = 0; visit < user.length; visit++) {
    const { x, y } = venues[venue[visit]];
    if (Number.isNaN(x + y)) continue;
    // Welford's update, which gives exactly 0 for visits to one spot.
    const at = user[visit];
    const [east, north] = [x - meanX[at], y - meanY[at]];
    const narrowing = xScaleAt(geographic, y);
    known[at]++;
    meanX[at] += east / known[at];
    meanY[at] += north / known[at];
    squares[at] += (1 - 1 / known[at]) * ((east * narrowing) ** 2 + north ** 2);
  }
  return {
    name: 'range',
    kind: 'number',
    // Rounded, so that the order of the check-ins cannot break a tie.
    values: squares.map((sum, at) => Math.fround(unit * Math.sqrt(sum / known[at]))),
    wording: { template: 'roam {}', unit: geographic ? ' km' : ' map units' },
  };
}
