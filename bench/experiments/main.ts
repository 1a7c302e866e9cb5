import { hasShared } from '../../test/support/shared';
import { testAdvice } from './parts/advice';
import { studySanDiego } from './parts/case-study';
import { compareClustering } from './parts/clustering';
import { testCounts } from './parts/counts';
import { testMargin } from './parts/margin';
import { testMinutes } from './parts/minutes';
import { testResidents } from './parts/residents';
import { testFit, testSales } from './parts/sales';
import { compareSearches } from './parts/search';
import { compareSettings } from './parts/settings';
import { compareSimilarities } from './parts/similarity';
import { testSites } from './parts/sites';
import { testTrades } from './parts/trades';
import { testVisitors } from './parts/visitors';
import { type Findings, publish } from './report/page';

const PARTS: Record<string, { run(): Findings | Promise<Findings>; needsData: boolean }> = {
  clustering: { run: compareClustering, needsData: false },
  settings: { run: compareSettings, needsData: false },
  search: { run: compareSearches, needsData: true },
  'case-study': { run: studySanDiego, needsData: true },
  similarity: { run: compareSimilarities, needsData: true },
  advice: { run: testAdvice, needsData: true },
  trades: { run: testTrades, needsData: true },
  sites: { run: testSites, needsData: true },
  visitors: { run: testVisitors, needsData: true },
  sales: { run: testSales, needsData: true },
  fit: { run: testFit, needsData: true },
  minutes: { run: testMinutes, needsData: true },
  counts: { run: testCounts, needsData: true },
  margin: { run: testMargin, needsData: true },
  residents: { run: testResidents, needsData: true },
};

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run experiments -- [${Object.keys(PARTS).join('] [')}]`);
  process.exit(2);
}
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const { run, needsData } = PARTS[name];
  if (needsData && !hasShared(`the experiment "${name}"`)) continue;
  const before = process.cpuUsage();
  const findings = await run();
  await publish(findings);
  console.log(`\n## ${name}\n\n${Object.values(findings.blocks).join('\n\n')}\n`);
  const seconds = Math.round(process.cpuUsage(before).user / 1e6);
  console.error(`Wrote "${name}" to docs/experiments.md after ${seconds} s of CPU time.`);
}
