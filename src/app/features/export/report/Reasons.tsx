import type { ReactNode } from 'react';
import { GOALS } from '../../../../engine/goals';
import type { Side } from '../../../shared/findings/reasons';
import { formatCount, formatPercent, plural } from '../../../shared/ui/format';
import { TRAVEL_NAMES } from '../../../../words/travel';
import { type Content, wordsFor } from './content';

const MOST_CATEGORIES = 4;
const MOST_PLACES = 3;

interface Line {
  name: string;
  strength: number;
  distance: number;
}

function SideTable({ content, sign }: { content: Content; sign: 'pulls' | 'pushes' }): ReactNode {
  const { places, categories, beyondReach }: Side = content[sign];
  const { distance } = wordsFor(content);
  const total = content.pulls.strength + content.pushes.strength;
  const strongest = Math.max(
    ...[content.pulls, content.pushes].map((side) => side.categories[0]?.strength ?? 0),
  );
  const rows = (lines: Line[]): ReactNode =>
    lines.map((line, index) => (
      <tr key={index}>
        <td className="name">{line.name}</td>
        <td>
          <span className="bar">
            <span style={{ width: `${(100 * line.strength) / strongest}%` }} />
          </span>
        </td>
        <td className="share">
          {line.strength < total / 200 ? '<1%' : formatPercent(line.strength / total)}
        </td>
        <td className="end">{distance(line.distance)}</td>
      </tr>
    ));
  const title = sign === 'pulls' ? 'What pulls' : 'What pushes';
  const more = categories.length - MOST_CATEGORIES;
  const notes = [
    places.length === 0 && 'Nothing.',
    more > 0 && `And ${plural(more, 'more category', 'more categories')}.`,
    beyondReach > 0 && `${plural(beyondReach, 'place is', 'places are')} beyond the reach.`,
  ];
  return (
    <div className={sign}>
      <table>
        <thead>
          <tr>
            <th>
              <h3>{title}</h3>
            </th>
            <th className="end" colSpan={2}>
              Influence
            </th>
            <th className="end">{TRAVEL_NAMES[content.scenario.travel]}</th>
          </tr>
        </thead>
        <tbody>
          {rows(
            categories.slice(0, MOST_CATEGORIES).map(({ id, count, strength, meanDistance }) => ({
              name: `${id || 'No category'} (${formatCount(count)})`,
              strength,
              distance: meanDistance,
            })),
          )}
          {places.length > 0 && (
            <tr>
              <th colSpan={4}>The strongest places</th>
            </tr>
          )}
          {rows(places.slice(0, MOST_PLACES))}
        </tbody>
      </table>
      <p className="note">{notes.filter(Boolean).join(' ')}</p>
    </div>
  );
}

export function Reasons({ content }: { content: Content }): ReactNode {
  const { goal, together, weighed, placesByCategory } = content.solution;
  if (!GOALS[goal].weighsPlaces || weighed.index.length + placesByCategory === 0) return null;
  return (
    <section>
      <h2>{together ? 'Why store 1' : 'Why here'}</h2>
      <div className="columns">
        <SideTable content={content} sign="pulls" />
        <SideTable content={content} sign="pushes" />
      </div>
    </section>
  );
}
