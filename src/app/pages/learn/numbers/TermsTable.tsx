import type { ReactNode } from 'react';
import type { Told } from '../../../../engine/plan/types';
import type { Term } from '../../../../engine/search/explain';
import { TagIcon } from '../../../shared/places/TagIcon';
import { figure, signedFigure, UNIT_WORDS } from '../lesson/figures';
import type { Run } from '../lesson/run';
import { Scroll } from '../lesson/Scroll';
import { TERMS } from './terms';

/** Any more go into one row, so that thousands of places do not stall the replay. */
const MOST_ROWS = 200;

interface Props {
  run: Run;
  explanation: Told<{ terms: Term[] }>;
  total: number;
  theorem: string;
}

/** Each place's term in a bound. In a city, the largest come first. */
export function TermsTable({
  run,
  explanation: { terms, rest },
  total,
  theorem,
}: Props): ReactNode {
  const rows = terms.map((term) => ({ ...term, name: term.name ?? 'Residents' }));
  rows.sort((a, b) =>
    run.example ? a.name.localeCompare(b.name) : Math.abs(b.value) - Math.abs(a.value),
  );
  const { symbol } = UNIT_WORDS[run.city.network.unit];
  const { goal, residents } = run.scenario;
  const more = rows.splice(MOST_ROWS);
  return (
    <Scroll label="Each place’s term">
      <table className="learn-table">
        <thead>
          <tr>
            <th>Place</th>
            <th>{TERMS[goal].weight}</th>
            <th>
              {goal === 'score' ? '× distance' : 'Distance'}
              {symbol && `, ${symbol}`}
            </th>
            <th>{goal === 'score' ? '= term' : 'Term'}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, influence, distance, value }, index) => (
            <tr key={index}>
              <th scope="row" className="learn-place-name truncate" title={name}>
                <TagIcon tag={influence < 0 ? 'negative' : 'positive'} /> {name}
              </th>
              <td>{signedFigure(influence)}</td>
              <td>{figure(distance)}</td>
              <td>{figure(value)}</td>
            </tr>
          ))}
          {more.length + rest.count > 0 && (
            <tr>
              <th scope="row" colSpan={3}>
                {figure(more.length + rest.count)} more{' '}
                {residents > 0 ? 'places and homes' : 'places'}
              </th>
              <td>{figure(more.reduce((sum, { value }) => sum + value, rest.value))}</td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={3}>
              Bound by {theorem}
            </th>
            <td>{figure(total)}</td>
          </tr>
        </tfoot>
      </table>
    </Scroll>
  );
}
