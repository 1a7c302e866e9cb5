import type { ReactNode } from 'react';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { WHAT_IF_WORDS } from '../../../words/closures';
import { RESULT_WORDS } from '../../../words/comparing';
import { describeProof, GOAL_WORDS } from '../../../words/goals';
import { capitalised } from '../../../words/nouns';
import { aboutPeople, describeNet } from '../../../words/people';
import type { Units } from '../../../words/formatters';
import { Maps } from '../../features/export/document/Maps';
import { type Front, Heading, writeDocument } from '../../features/export/document/writeDocument';
import { basisOf, type Topic, TOPIC_NAMES } from '../../features/export/report/assumptions';
import { Basis } from '../../features/export/report/Basis';
import type { Photograph } from '../../features/export/still/photograph';
import { hasAnswer } from '../../shared/findings/answer';
import type { Disclosed } from '../../shared/findings/disclosure';
import type { Findings } from '../../shared/findings/findings';
import { legendOf } from '../../shared/findings/legend/drawn';
import { mergeKeys } from '../../shared/findings/legend/keys';
import { PALETTES } from '../../shared/map/palette';
import { scenarioName } from '../../shared/scenario/names';
import { changesStores, netOf } from './chain-results';
import { DifferenceTable } from './DifferenceTable';
import { answerOf, LETTERS, type Summary, type Table } from './summary';

/** So many leave room on their page for the assumptions. */
const FEW_INPUTS = 4;
/** So many leave room on the first page for the maps. */
const FEW_RESULTS = 4;
const ROWS_ON_A_PAGE = 12;

/** A line that holds for one side only is marked with its letter. */
function mergeTopics(sides: Topic[][]): Topic[] {
  const names = TOPIC_NAMES.filter((name) => sides.flat().some(({ topic }) => topic === name));
  return names.map((topic) => {
    const each = sides.map((topics) => topics.find((one) => one.topic === topic)?.lines ?? []);
    const lines = each.flatMap((own, side) =>
      own.map((line) => (each[1 - side].includes(line) ? line : `${LETTERS[side]}: ${line}`)),
    );
    return { topic, lines: [...new Set(lines)] };
  });
}

function headlineOf(findings: Findings, pair: Findings[]): string {
  const { effects, solution } = findings;
  const net = pair.some(changesStores) ? netOf(findings) : null;
  if (net !== null) return describeNet(solution.demand, net);
  const words = effects && GOAL_WORDS[effects.goal].people;
  if (!words) return answerOf(findings);
  const people = capitalised(aboutPeople(effects.demand, effects.outcome.gain));
  return `${people} ${words.gained}`;
}

function splitResults(results: Table): [Table, Table?] {
  const { rows } = results;
  if (rows.length <= FEW_RESULTS) return [results];
  return [
    { ...results, rows: rows.slice(0, FEW_RESULTS), note: '' },
    { ...results, rows: rows.slice(FEW_RESULTS), title: RESULT_WORDS.continued },
  ];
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
            <p className="headline two-lines">{headlineOf(findings, pair)}</p>
            {hasAnswer(findings.solution) && (
              <p className="two-lines">
                {hasWhatIf(findings.scenario) && `${WHAT_IF_WORDS.title} · `}
                {headlineOf(findings, pair) !== answerOf(findings) && `${answerOf(findings)} · `}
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
  summary: Summary<Disclosed>,
  maps: Photograph[],
  units: Units,
): string {
  const legends = summary.pair.map((findings) =>
    legendOf(front.city, PALETTES.light, findings, units),
  );
  const topics = summary.pair.map((findings) => basisOf({ ...findings, city: front.city, units }));
  const inputs = <DifferenceTable key="inputs" {...summary.inputs} />;
  const basis = <Basis key="basis" topics={mergeTopics(topics)} />;
  const isChain = summary.pair.some((side) => side.hasSales || changesStores(side));
  const [first, rest] = isChain ? splitResults(summary.results) : [summary.results];
  const later = rest && <DifferenceTable key="results" {...rest} />;
  // A chain's assumptions fill their page.
  const blocks = isChain ? [[later, inputs], basis] : [[inputs, basis]];
  const hasRoom =
    summary.inputs.rows.length + (rest?.rows.length ?? 0) <=
    (isChain ? ROWS_ON_A_PAGE : FEW_INPUTS);
  return writeDocument('Comparison', front, [
    <>
      <Heading front={front} />
      <Answers summary={summary} />
      <Maps maps={maps} keys={mergeKeys(legends)} />
      <DifferenceTable {...first} />
    </>,
    ...(hasRoom ? blocks : blocks.flat()).filter(Boolean),
  ]);
}
