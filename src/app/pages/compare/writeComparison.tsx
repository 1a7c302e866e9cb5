import type { ReactNode } from 'react';
import { describeProof } from '../../../words/goals';
import type { Units } from '../../../words/voices';
import { Maps, type Photograph } from '../../features/export/document/Maps';
import { type Front, Heading, writeDocument } from '../../features/export/document/writeDocument';
import { drawnOf } from '../../shared/findings/legend/drawn';
import { keysOf, mergeKeys } from '../../shared/findings/legend/keys';
import { PALETTES } from '../../shared/map/palette';
import { scenarioName } from '../../shared/scenario/names';
import { DifferenceTable } from './DifferenceTable';
import { answerOf, LETTERS, type Summary } from './summary';

const LIMITS =
  'Each answer holds for its own inputs, and is not a forecast of sales. It knows nothing of footfall, visibility, or whether a site is vacant. Check a site on the ground, and any rule with whoever enforces it.';

function Answers({ summary: { pair, verdict } }: { summary: Summary }): ReactNode {
  return (
    <section className="answer">
      <h2>{verdict}</h2>
      <div className="columns">
        {pair.map((findings, side) => (
          <div key={side}>
            <p className="line">
              <strong>{LETTERS[side]}</strong> · {scenarioName(findings.scenario)}
            </p>
            <p className="headline two-lines">{answerOf(findings)}</p>
            {findings.solution.sites[0] && <p>{describeProof(findings.solution)}</p>}
          </div>
        ))}
      </div>
    </section>
  );
}

export function writeComparison(
  front: Front,
  summary: Summary,
  maps: Photograph[],
  units: Units,
): string {
  const legends = summary.pair.map((findings) =>
    keysOf(front.city, PALETTES.light, drawnOf(findings, units)),
  );
  return writeDocument('Comparison', front, [
    <>
      <Heading front={front} />
      <Answers summary={summary} />
      <Maps maps={maps} keys={mergeKeys(legends)} />
      <DifferenceTable {...summary.results} />
    </>,
    <>
      <DifferenceTable {...summary.inputs} />
      <p>{LIMITS}</p>
    </>,
  ]);
}
