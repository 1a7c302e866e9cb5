import type { ReactNode } from 'react';
import type { GoalBound, Reckoning } from '../../../../engine/learn/goal-bounds';
import { HOMES, LENGTH_RANGE } from '../../../../engine/learn/goal-example';
import { Slider } from '../../../shared/ui/Slider';
import { addingUp, figure, sumOf } from '../lesson/figures';
import type { Names } from '../lesson/names';
import { useLesson } from '../lesson/store';
import { HomeCurve } from './HomeCurve';

const ROWS = {
  cover: {
    title: 'Coverage',
    curve: 'A home adds all its people within the reach, and none beyond',
    length: 'reach',
    label: 'Reach',
    verb: 'reaches',
    stepped: true,
  },
  market: {
    title: 'Market share',
    curve: 'A home adds the people won, fewer with distance',
    length: 'half',
    label: 'Pull halves every',
    verb: 'wins',
    stepped: false,
  },
} as const;

interface Props {
  goal: keyof typeof ROWS;
  area: string;
  names: Names;
  bounds: GoalBound;
}

const wholePeople = ({ parts, people }: Reckoning): number[] =>
  addingUp(
    parts.map((part) => part.people),
    people,
    1,
  );

function Sum({ reckoning }: { reckoning: Reckoning }): ReactNode {
  return (
    <dd className="number">
      {sumOf(wholePeople(reckoning).map(figure))} = <strong>{Math.round(reckoning.people)}</strong>
    </dd>
  );
}

function verdictOn({
  goal,
  area,
  names,
  bounds: { bound, outside },
}: Props): [isPruned: boolean, string] {
  const [most, found] = [bound, outside].map(({ people }) => Math.round(people));
  const known = `On the other roads, ${names.point(outside.position)} ${ROWS[goal].verb} ${found}.`;
  if (bound.people <= outside.people) return [true, `${known} Nothing in ${area} can beat that.`];
  return [
    false,
    `${known} ${area} might hold ${most > found ? 'more' : 'a little more'}, so look inside.`,
  ];
}

/** One goal's curve for each home, their sum at the least distances, and what follows from it. */
export function GoalRow(props: Props): ReactNode {
  const { goal, area, names, bounds } = props;
  const { title, curve, length, label, stepped } = ROWS[goal];
  const value = useLesson((lesson) => lesson[length]);
  const most = wholePeople(bounds.bound);
  const [isPruned, verdict] = verdictOn(props);
  return (
    <section className="learn-pane learn-goal" aria-label={title}>
      <div className="learn-pane-head">
        <h2>
          {title} <span className="muted">{curve}</span>
        </h2>
        <Slider
          {...LENGTH_RANGE}
          label={label}
          valueText={figure(value)}
          value={value}
          onChange={(to) => useLesson.setState({ [length]: to })}
        />
      </div>
      <div className="learn-curves">
        {HOMES.map(({ id }, home) => (
          <HomeCurve key={id} home={home} bounds={bounds} most={most[home]} stepped={stepped} />
        ))}
      </div>
      <div className="learn-reckoning">
        <dl className="learn-sum">
          <dt className="learn-key is-opened">Bound of {area}</dt>
          <Sum reckoning={bounds.bound} />
          <dt className="learn-key is-best">
            Its best site, {names.point(bounds.inside.position)}
          </dt>
          <Sum reckoning={bounds.inside} />
        </dl>
        <p role="status">
          <span className={`learn-chip ${isPruned ? 'is-pruned' : 'is-opened'}`}>
            {isPruned ? 'Pruned' : 'Opened'}
          </span>{' '}
          {verdict}
        </p>
      </div>
    </section>
  );
}
