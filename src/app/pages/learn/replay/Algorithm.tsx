import { Settings2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { isImprovement } from '../../../../engine/learn/timeline';
import type { TraceStep } from '../../../../engine/search/types';
import { isLeaf, type Tree } from '../../../../engine/tree/types';
import { LESSON_WORDS } from '../../../../words/learn';
import { IconButton } from '../../../shared/ui/Button';
import { Segmented } from '../../../shared/ui/choices';
import { Flyout } from '../../../shared/ui/Dialog';
import { decisionOn, groupAt, type Moment, useLitNode } from '../lesson/moment';
import { Pane } from '../lesson/Pane';
import { isBestFirst, type Run } from '../lesson/run';
import { changeOptions, pickNode, pointAtNode, useLesson } from '../lesson/store';
import { ALGORITHM_CHOICES, Switches } from '../lesson/Switches';

type LineName =
  | 'weigh'
  | 'take'
  | 'split'
  | 'roads'
  | 'keep'
  | 'answer'
  | Exclude<TraceStep['kind'], 'open-node'>;

function linesOf({
  options,
  trace,
  scenario: { goal },
}: Run): { name: LineName; indent: number; text: string }[] {
  const occurs = (kind: TraceStep['kind']): boolean => trace.some((step) => step.kind === kind);
  const { algorithm } = options;
  const turn = isBestFirst(options) ? 'lowest bound first' : 'depth first';
  const lines: [LineName, number, string | false][] = [
    ['weigh', 0, LESSON_WORDS[goal].weigh],
    ['take', 0, `For each waiting area, ${turn}:`],
    ['skip-node', 1, occurs('skip-node') && 'if it is not allowed, leave it out'],
    ['prune-node', 1, algorithm !== 'baseline' && 'if its bound ≥ best, prune it'],
    ['split', 1, 'if it splits, its two halves wait'],
    ['roads', 1, 'else, for each of its roads:'],
    ['skip-edge', 2, occurs('skip-edge') && 'if it is not allowed, leave it out'],
    ['prune-edge', 2, algorithm === 'aep' && 'if its bound ≥ best, prune it'],
    ['examine-edge', 2, LESSON_WORDS[goal].examine],
    ['keep', 2, 'if one beats best, keep it'],
    ['answer', 0, 'Answer with the best point'],
  ];
  return lines.flatMap(([name, indent, text]) => (text ? [{ name, indent, text }] : []));
}

function lineOf(tree: Tree, step: TraceStep): LineName {
  if (step.kind === 'open-node') return isLeaf(tree, step.node) ? 'roads' : 'split';
  return isImprovement(step) ? 'keep' : step.kind;
}

/** A step that goes through a leaf's roads is the loop over them, and not the fate of the last. */
function lineOfGroup(tree: Tree, group: TraceStep[]): LineName {
  const lines = group.map((step) => lineOf(tree, step));
  if (lines.includes('keep')) return 'keep';
  return new Set(lines).size > 1 && 'edge' in group.at(-1)! ? 'roads' : lines.at(-1)!;
}

/** The algorithm's steps, with the current line marked, and the lit node on the line that decides it. */
export function Algorithm({ moment }: { moment: Moment }): ReactNode {
  const { run, decision, finished, deciding, nodeFate } = moment;
  const { tree } = run.city;
  const chosen = useLesson((lesson) => lesson.options.algorithm);
  const presenting = useLesson((lesson) => lesson.presenting);
  const lines = useMemo(() => linesOf(run), [run]);
  const outside = finished ? 'answer' : 'weigh';
  const group = groupAt(
    moment,
    useLesson((lesson) => lesson.grouped),
  );
  const current = decision ? lineOfGroup(tree, group) : outside;
  const lit = useLitNode(moment);
  const onLit =
    lit !== null && decisionOn(moment, { node: nodeFate[lit] ? lit : deciding[lit], edge: null });
  const litLine = onLit ? lineOf(tree, onLit) : 'take';
  const nodeOn = (name: LineName): number | null => {
    if (lit !== null && name === litLine) return lit;
    return name === current && decision && !('edge' in decision) ? decision.node : null;
  };
  return (
    <Pane
      name="algorithm"
      title="The algorithm"
      aside={
        <div className="row">
          <Segmented
            label="Algorithm"
            value={chosen}
            options={ALGORITHM_CHOICES}
            onChange={(algorithm) => changeOptions({ algorithm })}
          />
          {presenting && (
            <Flyout
              label="Bounds and order"
              trigger={<IconButton compact label="Bounds and order" icon={Settings2} />}
            >
              <Switches />
            </Flyout>
          )}
        </div>
      }
    >
      <ol className="learn-lines plain-list">
        {lines.map(({ name, indent, text }) => {
          const node = nodeOn(name);
          return (
            <li
              key={name}
              data-indent={indent}
              aria-current={name === current ? 'step' : undefined}
            >
              <span className="grow">{text}</span>
              {node !== null && (
                <button
                  className={node === lit ? 'learn-chip is-lit' : 'learn-chip'}
                  onPointerEnter={() => pointAtNode(node)}
                  onPointerLeave={() => pointAtNode(null)}
                  onClick={() => pickNode(node)}
                >
                  {run.names.node(node)}
                </button>
              )}
              {name === current && run.example && decision && 'edge' in decision && (
                <span className="learn-chip">{run.names.edge(decision.edge)}</span>
              )}
            </li>
          );
        })}
      </ol>
      {!presenting && <Switches />}
    </Pane>
  );
}
