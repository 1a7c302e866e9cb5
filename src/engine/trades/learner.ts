import { finish, lazy } from '../lazy';
import type { SearchTools } from '../problem/problem';
import type { Advice } from './advice';
import { type Census, takeCensus } from './census';
import { learnTrade } from './learn';
import type { Lesson } from './lessons';
import bundled from './lessons.json';

/** Learns trades in one town, with what the bundled cities teach. */
export class Learner {
  private readonly census: () => Census;
  private inHand: { trade: string; work: Generator<number, Advice> } | undefined;

  constructor(
    private readonly tools: Pick<SearchTools, 'city' | 'scorers'>,
    private readonly lessons: Lesson[] = bundled.lessons,
  ) {
    this.census = lazy(() => takeCensus(tools.city));
  }

  learn(trade: string): Advice {
    return finish(this.begin(trade));
  }

  /** Does a little more, and gives the share that is done or the result. To cancel, stop asking. */
  step(trade: string): IteratorResult<number, Advice> {
    if (this.inHand?.trade !== trade) this.inHand = { trade, work: this.begin(trade) };
    const step = this.inHand.work.next();
    if (step.done) this.inHand = undefined;
    return step;
  }

  private begin(trade: string): Generator<number, Advice> {
    return learnTrade(this.census(), this.tools.scorers.blocks(), trade, this.lessons);
  }
}
