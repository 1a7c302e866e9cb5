import type { ReactNode } from 'react';
import { goalOf, GOALS } from '../../../../engine/goals';
import { CLOSURE_WORDS, describeBoundOfClosures } from '../../../../words/closures';
import { describeBound, hasPins, nameGuess } from '../../../../words/goals';
import { aboutPeople } from '../../../../words/people';
import { BY_WAY } from '../../../../words/travel';
import { exactPercent } from '../../../shared/findings/gapWords';
import { formatDistance, formatPercent, plural } from '../../../shared/ui/format';
import { type Content, wordsFor } from './content';

type Figure = string[] | false;

function figuresOfPlaces(content: Content): Figure[] {
  const { pulls, pushes, scenario } = content;
  const { distance } = wordsFor(content);
  const counted = scenario.reach === undefined ? '' : ' within reach';
  const nearestNegative = pushes.places.reduce((a, b) => Math.min(a, b.distance), Infinity);
  return [
    pulls.places.length > 0 && [
      distance(pulls.meanDistance),
      `on average, ${BY_WAY[scenario.travel]}, to ${plural(pulls.places.length, 'positive place')}${counted}`,
    ],
    pushes.places.length > 0 && [
      distance(nearestNegative),
      `${BY_WAY[scenario.travel]} to the nearest place to keep away from`,
    ],
  ];
}

function figuresOfPeople(content: Content): Figure[] {
  const { goal, demand, outcome } = content.effects!;
  // After closures, the unserved are no longer today's.
  const isAsToday = !content.solution.closing;
  return [
    outcome.gain > 0 && [
      wordsFor(content).distance(outcome.meanDistance),
      `on average, ${BY_WAY[content.scenario.travel]}, from the people gained to their new store`,
    ],
    isAsToday &&
      GOALS[goal].findsUnserved &&
      outcome.unserved > 0 && [
        `${exactPercent(outcome.gain / outcome.unserved)} of the unserved`,
        `who are ${aboutPeople(demand, outcome.unserved)} today`,
      ],
    GOALS[goal].usesPull &&
      outcome.losses.length > 0 && [
        plural(outcome.losses.length, 'existing store'),
        'would lose customers',
      ],
  ];
}

function figureOfClosures({ solution, shifts, outcome }: Content): Figure {
  const closed = shifts?.stores.filter(({ change }) => change === 'closed') ?? [];
  const customers = closed.reduce((sum, { before }) => sum + before, 0);
  return (
    customers > 0 && [
      CLOSURE_WORDS.stay(formatPercent(Math.max(0, 1 - outcome!.lost / customers))),
      solution.sites[0] ? CLOSURE_WORDS.staying : CLOSURE_WORDS.stayingAlone,
    ]
  );
}

function scopeOf({ solution }: Content): string {
  const inputs = nameGuess(solution) || 'these inputs';
  if (hasPins(solution))
    return 'with the pinned stores where they are. Without pins, a set may do better';
  return solution.closing
    ? describeBoundOfClosures(solution.sites.length > 0, inputs)
    : `among all sets of allowed points, for ${inputs}`;
}

export function KeyFigures({ content }: { content: Content }): ReactNode {
  const { firmness, solution, effects, city, units } = content;
  const isOfPeople = effects && (solution.together || goalOf(solution).countsPeople);
  const figures = [
    figureOfClosures(content),
    ...(isOfPeople ? figuresOfPeople : figuresOfPlaces)(content),
    !firmness
      ? [describeBound(solution), scopeOf(content)]
      : [
          firmness.largestMove === 0
            ? 'Stays put'
            : `Moves up to ${formatDistance(firmness.largestMove, city.network.unit, units)}`,
          `in ${firmness.trials.length} trials with each influence varied by up to ${formatPercent(firmness.variation)}`,
        ],
  ].filter((figure) => figure !== false);
  return (
    <div className="figures">
      {figures.map(([figure, meaning]) => (
        <p key={meaning}>
          <strong>{figure}</strong> {meaning}
        </p>
      ))}
    </div>
  );
}
