import type { ReactNode } from 'react';
import { formatCount } from '../../../shared/ui/format';
import { traceWith, useStudy } from '../lesson/queries';
import type { Problem } from '../lesson/run';
import { Scroll } from '../lesson/Scroll';
import { useLesson } from '../lesson/store';
import { BOUNDS_CHOICES, ORDER_CHOICES } from '../lesson/Switches';
import { MEASURES } from './measures';

const PRUNERS = ['ap', 'aep'] as const;
const SETTINGS = BOUNDS_CHOICES.flatMap((bounds) =>
  ORDER_CHOICES.map((order) => ({
    name: `${bounds.label}, ${order.label.toLowerCase()}`,
    bounds: bounds.value,
    order: order.value,
  })),
);

/** What the bounds and the order change, all in sight at once. The baseline uses neither. */
export function Standings({ problem }: { problem: Problem }): ReactNode {
  const chosen = useLesson((lesson) => lesson.options);
  const { data } = useStudy(problem, ['standings'], (signal) =>
    Promise.all(
      SETTINGS.map(({ bounds, order }) =>
        Promise.all(
          PRUNERS.map(
            async (algorithm) =>
              (await traceWith(problem, { algorithm, bounds, order }, signal)).stats,
          ),
        ),
      ),
    ),
  );
  return (
    <Scroll label="What the bounds and the order change" className="learn-standings">
      <table className="learn-table">
        <thead>
          <tr>
            <th>What the bounds and the order change</th>
            {PRUNERS.flatMap((algorithm) =>
              MEASURES.map(({ name }) => (
                <th key={algorithm + name}>
                  {algorithm.toUpperCase()}: {name.split(' ')[0].toLowerCase()}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {SETTINGS.map(({ name, bounds, order }, row) => (
            <tr key={name} aria-current={bounds === chosen.bounds && order === chosen.order}>
              <th scope="row">{name}</th>
              {PRUNERS.flatMap((algorithm, column) =>
                MEASURES.map(({ key }) => (
                  <td key={algorithm + key}>{data ? formatCount(data[row][column][key]) : '…'}</td>
                )),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}
