import { type ExamplePlace, PAPER_PLACES } from '../../../../engine/learn/example';
import type { TraceStep } from '../../../../engine/search/types';
import { writePlaces } from '../lesson/placeText';
import type { Run } from '../lesson/run';

/** `about` names the node or road at whose step it also shows. */
export const ERRATA = [
  {
    about: 'e3',
    text: 'The paper’s Table A14 gives e3 a bound of 460. It is 340 + 960 − 400 = 900.',
  },
  {
    about: 'e6',
    text: 'The paper’s Table A15 prunes e6. Its bound of −510 is below −460, so it must be examined.',
  },
  {
    about: 'G3',
    text: 'The paper’s Table A13 bounds G3 by 700, yet its road e1 reaches −120. An area must hold both ends of its roads.',
  },
  {
    about: null,
    text: 'For that reason the borders, high and bounds here differ from Tables A10 and A13. G2 keeps its bound of 1310.',
  },
  {
    about: null,
    text: 'Table A3 mislabels three break points: o6,1 and o6,3 lie on e6, and o8,3 on e8.',
  },
];

export const isAsInPaper = (places: ExamplePlace[]): boolean =>
  writePlaces(places) === writePlaces(PAPER_PLACES);

/** Where the paper says otherwise about this decision. */
export function footnoteOn(
  { example, options, names }: Run,
  places: ExamplePlace[],
  step: TraceStep,
): string | undefined {
  if (
    !example ||
    !isAsInPaper(places) ||
    options.bounds !== 'paper' ||
    options.order !== 'depth-first'
  )
    return;
  const name = 'edge' in step ? names.edge(step.edge) : names.node(step.node);
  return ERRATA.find(({ about }) => about === name && step.rule !== 'none')?.text;
}
