import { goalOf } from '../../../../engine/goals';
import type { Named } from '../../../../engine/questions/types';
import type { Term } from '../../../../engine/search/explain';
import { LESSON_WORDS } from '../../../../words/learn';
import { addingUp, columnFigure, figure, signedFigure, stepOf } from '../lesson/figures';
import type { Run } from '../lesson/run';
import { lengthFigure } from '../lesson/scale';

type NamedTerm = Named<{ terms: Term[] }>['terms'][number];

interface Column {
  heading: string;
  cell(term: NamedTerm): string;
}

export interface TermRows {
  headings: string[];
  rows: { name: string; isNegative: boolean; cells: string[] }[];
  /** All the other places together. */
  rest: { count: number; term: string };
  total: string;
}

const threeFigures = (value: number): number => Number(value.toPrecision(3));

const headed = (heading: string, symbol: string): string =>
  symbol ? `${heading}, ${symbol.trim()}` : heading;

/** What a term is made of. */
function factorsOf({ scale, scenario: { goal, reach }, city }: Run): Column[] {
  const { kind, length, score, weight } = scale;
  const far = city.network.unit === 'minutes' ? 'Minutes' : headed('Distance', length.symbol);
  const distance: Column = { heading: far, cell: (term) => lengthFigure(scale, term.distance) };
  const { people } = LESSON_WORDS[goal];
  if (people) {
    const { heading } = people;
    const cell = ({ influence }: NamedTerm): string =>
      figure(kind === 'exact' ? influence : threeFigures(influence / score.size));
    return [{ heading: kind === 'share' ? headed(heading, '%') : heading, cell }, distance];
  }
  const influence: Column = { heading: 'Influence', cell: (term) => signedFigure(term.influence) };
  if (kind === 'nearness') {
    const nearness = (term: NamedTerm): number =>
      (term.outOfReach - term.value) / (term.influence * reach! || 1);
    return [
      influence,
      distance,
      { heading: 'Nearness', cell: (term) => columnFigure(nearness(term), 0.01) },
    ];
  }
  const times: Column = {
    heading: `× ${far.toLowerCase()}`,
    // A place counts only as far as the reach, or as the nearest store of ours.
    cell: (term) =>
      lengthFigure(scale, term.influence ? term.value / term.influence : term.distance),
  };
  if (kind === 'exact') return [influence, times];
  const share = (term: NamedTerm): string =>
    `${signedFigure(threeFigures((100 * term.influence) / (weight || 1)))}%`;
  return [{ heading: 'Influence', cell: share }, times];
}

/** The `most` largest terms of a bound and the rest, in figures that add up to it. */
export function termRows(
  run: Run,
  { terms, rest }: Named<{ terms: Term[] }>,
  bound: number,
  most: number,
): TermRows {
  const { scale, example, scenario } = run;
  const sorted = terms
    .map((term) => ({ ...term, name: term.name ?? 'Residents', shown: scale.ofTerm(term) }))
    .sort((a, b) =>
      example ? a.name.localeCompare(b.name) : Math.abs(b.shown) - Math.abs(a.shown),
    );
  const others = sorted.splice(most);
  const count = others.length + rest.count;
  const total = scale.ofScore(bound);
  const listed = sorted.map(({ shown }) => shown);
  // By difference, so that the rest takes up the search's own allowance for rounding.
  const parts = count > 0 ? [...listed, listed.reduce((left, part) => left - part, total)] : listed;
  // A vast area's bound keeps more figures, where with four its terms would all read 0.
  const step = Math.max(scale.step, Math.min(stepOf(total), stepOf(listed[0] ?? total, 1)));
  const [sum, ...figures] =
    scale.kind === 'exact'
      ? [total, ...parts].map(figure)
      : [total, ...addingUp(parts, total, step)].map((value) => columnFigure(value, step));
  const factors = factorsOf(run);
  const isProduct = !goalOf(scenario).countsPeople && scale.kind !== 'nearness';
  return {
    headings: [
      ...factors.map(({ heading }) => heading),
      headed(isProduct ? '= term' : 'Term', scale.score.symbol),
    ],
    rows: sorted.map((term, at) => ({
      name: term.name,
      isNegative: term.influence < 0,
      cells: [...factors.map(({ cell }) => cell(term)), figures[at]],
    })),
    rest: { count, term: figures[listed.length] ?? '0' },
    total: sum,
  };
}
