import { agreementWith, loadTown } from '../minutes';
import { type Findings, table } from '../report/page';

const TRIPS = [
  ['Walks in Helsinki', 'helsinki', 'walk'],
  ['Drives in Las Palmas', 'las-palmas', 'drive'],
] as const;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export async function testMinutes(): Promise<Findings> {
  const rows: string[][] = [];
  for (const [label, town, travel] of TRIPS) {
    const city = await loadTown(town);
    for (const ours of [travel, 'distance'] as const) {
      const found = agreementWith(city, ours, `${town}-${travel}.csv`);
      const isComparable = ours === travel || travel === 'walk';
      rows.push([
        ours === travel ? label : 'The same, by distance',
        isComparable ? found.ratio.toFixed(2) : '',
        isComparable ? percent(found.within10) : '',
        percent(found.nearMedian),
        found.correlation.toFixed(3),
      ]);
    }
  }
  const columns = [
    'Trips',
    'Median ratio',
    'Within 10%',
    'Within 20% of the median ratio',
    'Rank correlation',
  ];
  return { blocks: { minutes: table(columns, rows) }, charts: {} };
}
