import { describe, expect, it } from 'vitest';
import { collection, lineFeature } from '../../../test/support/road-files';
import { buildTown, fileOf } from '../../../test/support/tables';
import { buildFromFiles } from '../../importers/build/build';
import { previewFile } from '../../importers/build/preview';
import { OverpassClient } from '../../importers/services/overpass';
import { APP_FORMATTERS, COMMAND_FORMATTER } from '../formatters';
import { describeSkipped } from './rows';
import { explainImport, sayImport } from './say';

const { metric, imperial } = APP_FORMATTERS;
const faultOf = (work) =>
  work.then(
    () => null,
    (error) => error,
  );

/** Two streets, of which one stops 30 cm short of the other. */
async function gapNotice() {
  const lines = [
    lineFeature([
      [10, 50],
      [10.002, 50],
    ]),
    lineFeature([
      [10.001, 50.0000027],
      [10.001, 50.001],
    ]),
  ];
  const { report } = await buildFromFiles({
    roads: { file: fileOf('r.json', collection(lines)), joinCrossings: false },
  });
  return report.notices.find(({ code }) => code === 'crossings-found');
}

describe('distances follow the choice of miles', () => {
  it('in the summary and the rows that were left out', async () => {
    const file = fileOf('far.csv', 'name,lat,lon\nFarm,-34.57545,-58.38\nBar,-34.6,-58.38');
    const { report } = await buildTown({ places: [{ file }] });
    const inWords = (formatter) => [
      sayImport(report.summary[0], formatter),
      describeSkipped(report.tables[0].skipped[0], formatter),
    ];
    expect(inWords(metric)).toEqual([
      expect.stringMatching(/ 40\.5 km in all\.$/),
      '1 left out, farther than the join limit of 500 m from any street: row 2 ("Farm": it is 506 m from the nearest street).',
    ]);
    expect(inWords(imperial)).toEqual([
      expect.stringMatching(/ 25\.2 mi in all\.$/),
      '1 left out, farther than the join limit of 1,640 ft from any street: row 2 ("Farm": it is 1,660 ft from the nearest street).',
    ]);
  });

  it('in a fault from the engine that an importer passes on', async () => {
    const shop = { name: 'Mine', x: -58.38, y: -34.57545 };
    const checkins = { file: fileOf('till.csv', 'user\na\na'), shop };
    const error = await faultOf(buildTown({ checkins, maxJoinDistance: 304.8 }));
    expect(explainImport(error, imperial)).toMatch(/1,660 ft from .* the limit is 1,000 ft\.$/);
    expect(explainImport(error, COMMAND_FORMATTER)).toMatch(/506 m from .* the limit is 305 m\.$/);
  });

  it('in the gaps between lines', async () => {
    const notice = await gapNotice();
    expect(sayImport(notice, metric)).toContain('1 gap of under 50 cm');
    expect(sayImport(notice, imperial)).toContain('1 gap of under 20 in');
  });

  it('in the area of a download', async () => {
    const error = await faultOf(new OverpassClient().download([9, 49, 10, 50]));
    expect(explainImport(error, imperial)).toMatch(/covers [\d,]+ mi².* may cover 87 mi²/);
  });
});

describe('advice', () => {
  it('names a flag on the command line alone', async () => {
    const notice = await gapNotice();
    expect(sayImport(notice, COMMAND_FORMATTER)).toMatch(
      /crossings joined \(--join-crossings\)\.$/,
    );
    expect(sayImport(notice, metric)).toMatch(/crossings joined\.$/);
  });

  it('names the flag for the encoding, and shows the line that needs it', async () => {
    const { problem } = await previewFile(
      fileOf('a.csv', Buffer.from('name,x,y\nCafé,1,2', 'latin1')),
    );
    expect(sayImport(problem, COMMAND_FORMATTER)).toMatch(/^a.csv.*"Caf\ufffd,1,2".*--encoding/);
    expect(sayImport(problem, metric)).not.toContain('--');
  });

  it("leaves alone a file's name that looks like a flag", async () => {
    const { problem } = await previewFile(fileOf('shops (--old).csv', ''));
    expect(sayImport(problem, metric)).toBe('shops (--old).csv is empty.');
  });
});
