import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../shared/ui/Button';
import { type Link, readLink } from '../lesson/link';
import { AT_REST, useLesson } from '../lesson/store';
import { useKeys } from '../lesson/useKeys';

interface Stop extends Partial<Link> {
  title: string;
  text: string;
  /** The pane that it is about. */
  pane?: string;
  numbersOpen?: boolean;
}

const STOPS: Stop[] = [
  {
    title: 'Every point has a score',
    text: 'A new store wants to be near p1 and p2, and far from p3. At v1 those are 2, 4 and 4 away by road, so v1 scores 2 × 170 + 4 × 240 − 4 × 100 = 900. Lower is better. Which point is lowest?',
    pane: 'map',
  },
  {
    title: 'Branch: split the map into areas',
    text: 'The map is split in two, and each half in two again. That is the tree. Point at an area to see its roads, and its borders: the only ways in and out.',
    pane: 'tree',
    step: 2,
  },
  {
    title: 'Only a few points on a road matter',
    text: 'Walk along a road, and each place’s share of the score, its term, changes steadily. It bends only at a break point, where the shortest way to that place switches ends. So the lowest sum is at an end or a break point, and scoring those covers the whole road.',
    pane: 'numbers',
    step: 10,
    numbersOpen: true,
  },
  {
    title: 'Bound: ask how good an area could be',
    text: 'Pretend that each place is at its most helpful distance from the area, all at once. No real point can beat that bound. If even the bound loses to a site that we have, the area is pruned unseen.',
    pane: 'numbers',
    step: 13,
    numbersOpen: true,
  },
  {
    title: 'The gap closes, and that is the proof',
    text: 'The best score so far only falls, and the lowest bound still open only rises. When they meet, nothing unseen can win. The answer is exact, though most roads were never examined.',
    pane: 'closing',
    step: Infinity,
  },
  {
    title: 'The same answer for less work',
    text: 'Three searches find the same site, with ever less work. The saving grows with the map: choose your city at the top left, and watch it there.',
    view: 'race',
  },
];

function goToStop(tourStop: number): void {
  const { step = 0, view = 'search', numbersOpen = false } = STOPS[tourStop];
  useLesson.setState({
    ...readLink('#/learn/example').link,
    ...AT_REST,
    tourStop,
    step,
    view,
    numbersOpen,
  });
}

export const startTour = (): void => goToStop(0);
const endTour = (): void => useLesson.setState({ tourStop: null });

/** Six stops through the paper's example. The page stays live beneath it. */
export function Tour(): ReactNode {
  const index = useLesson((lesson) => lesson.tourStop);
  // These are the keys that a presentation remote sends.
  useKeys(
    index === null
      ? {}
      : {
          PageDown: () => (index + 1 < STOPS.length ? goToStop(index + 1) : endTour()),
          PageUp: () => goToStop(Math.max(0, index - 1)),
        },
  );
  if (index === null) return null;
  const { title, text, pane } = STOPS[index];
  const isLast = index === STOPS.length - 1;
  return (
    <section className="learn-tour" aria-label="Guided tour" data-pane={pane}>
      <div className="learn-tour-words" aria-live="polite">
        <h2>
          <span className="number">
            {index + 1} of {STOPS.length}
          </span>{' '}
          {title}
        </h2>
        <p>{text}</p>
      </div>
      <div className="row">
        <Button isDisabled={index === 0} onPress={() => goToStop(index - 1)}>
          Previous
        </Button>
        <Button variant="primary" autoFocus onPress={isLast ? endTour : () => goToStop(index + 1)}>
          {isLast ? 'Finish' : 'Next'}
        </Button>
        <IconButton label="End the tour" icon={X} onPress={endTour} />
      </div>
    </section>
  );
}
