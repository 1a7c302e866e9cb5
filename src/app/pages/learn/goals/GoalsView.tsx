import './goals.css';
import type { ReactNode } from 'react';
import { boundsOfArea, homesTown } from '../../../../engine/learn/goal-bounds';
import { AREAS, HOMES, RIVAL } from '../../../../engine/learn/goal-example';
import { Segmented } from '../../../shared/ui/choices';
import { Drawing } from '../example/Drawing';
import type { Mark } from '../example/Marks';
import { figure } from '../lesson/figures';
import { namesIn, treeLevels } from '../lesson/names';
import { useLesson } from '../lesson/store';
import { useKeys } from '../lesson/useKeys';
import { GoalRow } from './GoalRow';

const AREA_CHOICES = AREAS.map((value) => ({ value, label: `G${value}` }));

const chooseArea = (area: number): void => {
  if (AREAS.includes(area)) useLesson.setState({ area });
};

/** Why one bound serves coverage and market share: the same distances, put into another curve. */
export function GoalsView(): ReactNode {
  const area = useLesson((lesson) => lesson.area);
  const reach = useLesson((lesson) => lesson.reach);
  const half = useLesson((lesson) => lesson.half);
  const { city } = homesTown();
  const names = namesIn(city, true);
  const node = treeLevels(city.tree).number.indexOf(area);
  const { cover, market } = boundsOfArea(node, { reach, half });
  const [next, previous] = [1, -1].map((by) => () => chooseArea(useLesson.getState().area + by));
  useKeys({ ArrowRight: next, PageDown: next, ArrowLeft: previous, PageUp: previous });
  const marks = [...HOMES, RIVAL].map(({ id, influence }): Mark => ({
    kind: influence < 0 ? 'negative' : 'positive',
    position: city.places.find((place) => place.id === id)!,
    text: influence < 0 ? id : `${id} ${influence}`,
  }));
  const name = names.node(node);
  return (
    <div className="learn-goals">
      <p className="learn-sentence">
        Farther never adds more. So a home’s least distance into an area gives the most it can add,
        and their sum is the bound.
      </p>
      <section className="learn-pane learn-homes" aria-label="The homes">
        <div className="learn-pane-head">
          <h2>Choose an area</h2>
          <Segmented label="Area" value={area} options={AREA_CHOICES} onChange={chooseArea} />
        </div>
        <Drawing
          city={city}
          names={names}
          label={`Four homes and a rival on the nine vertices, with area ${name} marked`}
          areas={[{ node, note: '' }]}
          lit={node}
          marks={marks}
          roadProps={() => ({ className: 'road is-undecided' })}
        />
        <p className="learn-sum" role="status">
          Least distance into {name}:{' '}
          {HOMES.map(({ id }, home) => (
            <span key={id} className="learn-least">
              {id} <strong>{figure(market.bound.parts[home].distance)}</strong>{' '}
            </span>
          ))}
        </p>
        <p className="muted">
          A to D are simulated homes, with their people. Every way in passes a yellow border, so the
          least distance is to the nearest one, or 0 from inside. Each chart is the people that a
          home adds, by its distance from the store. All of {name} lies in the yellow part.
        </p>
      </section>
      <GoalRow goal="cover" area={name} names={names} bounds={cover} />
      <GoalRow goal="market" area={name} names={names} bounds={market} />
    </div>
  );
}
