import type { ReactNode } from 'react';
import { describeProof, GOAL_WORDS } from '../../../words/goals';
import { capitalised } from '../../../words/nouns';
import { aboutPeople } from '../../../words/people';
import type { Units } from '../../../words/formatters';
import { Maps } from '../../features/export/document/Maps';
import { type Front, Heading, writeDocument } from '../../features/export/document/writeDocument';
import { basisOf, type Topic } from '../../features/export/report/assumptions';
import { Basis } from '../../features/export/report/Basis';
import type { Photograph } from '../../features/export/still/photograph';
import type { Findings } from '../../shared/findings/findings';
import { drawnOf } from '../../shared/findings/legend/drawn';
import { keysOf, mergeKeys } from '../../shared/findings/legend/keys';
import { PALETTES } from '../../shared/map/palette';
import { scenarioName } from '../../shared/scenario/names';
import { DifferenceTable } from './DifferenceTable';
import { answerOf, LETTERS, type Summary } from './summary';

/** So many leave room on their page for the assumptions. */
const FEW_INPUTS = 4;

/** A line that holds for one side only is marked with its letter. */
function mergeTopics(sides: Topic[][]): Topic[] {
  const names = new Set(sides.flat().map(({ topic }) => topic));
  return Array.from(names, (topic) => {
    const each = sides.map((topics) => topics.find((one) => one.topic === topic)?.lines ?? []);
    const lines = each.flatMap((own, side) =>
      own.map((line) => (each[1 - side].includes(line) ? line : `${LETTERS[side]}: ${line}`)),
    );
    return { topic, lines: [...new Set(lines)] };
  });
}

function headlineOf(findings: Findings): string {
  const { effects } = findings;
  const words = effects && GOAL_WORDS[effects.goal].people;
  if (!words) return answerOf(findings);
  const people = capitalised(aboutPeople(effects.demand, effects.outcome.gain));
  return `${people} ${words.gained}`;
}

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
            <p className="headline two-lines">{headlineOf(findings)}</p>
            {findings.solution.sites[0] && (
              <p className="two-lines">
                {headlineOf(findings) !== answerOf(findings) && `${answerOf(findings)} · `}
                {describeProof(findings.solution)}
              </p>
            )}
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
  const topics = summary.pair.map((findings) => basisOf({ ...findings, city: front.city, units }));
  const grounds = [
    <DifferenceTable key="inputs" {...summary.inputs} />,
    <Basis key="basis" topics={mergeTopics(topics)} />,
  ];
  return writeDocument('Comparison', front, [
    <>
      <Heading front={front} />
      <Answers summary={summary} />
      <Maps maps={maps} keys={mergeKeys(legends)} />
      <DifferenceTable {...summary.results} />
    </>,
    ...(summary.inputs.rows.length <= FEW_INPUTS ? [grounds] : grounds),
  ]);
}
