import type { ReactNode } from 'react';
import type { Term } from '../../../../engine/search/explain';
import { TagIcon } from '../../../shared/places/TagIcon';
import { figure, signedFigure } from '../lesson/figures';
import type { Run } from '../lesson/run';
import { Scroll } from '../lesson/Scroll';

/** Any more go into one row, so that thousands of places do not stall the replay. */
const MOST_ROWS = 200;

interface Props {
  run: Run;
  terms: Term[];
  total: number;
  theorem: string;
}

/** Each place's term in a bound. In a city, the largest come first. */
export function TermsTable({ run, terms, total, theorem }: Props): ReactNode {
  const rows = run.places.map((place, index) => ({ ...place, ...terms[index] }));
  rows.sort((a, b) =>
    run.example ? a.id.localeCompare(b.id) : Math.abs(b.value) - Math.abs(a.value),
  );
  const rest = rows.slice(MOST_ROWS);
  return (
    <Scroll label="Each place’s term">
      <table className="learn-table">
        <thead>
          <tr>
            <th>Place</th>
            <th>Influence</th>
            <th>× distance{run.city.network.unit === 'metres' && ', m'}</th>
            <th>= term</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map(({ id, name, influence, distance, value }) => (
            <tr key={id}>
              <th scope="row" className="learn-place-name truncate" title={name}>
                <TagIcon tag={influence < 0 ? 'negative' : 'positive'} /> {name}
              </th>
              <td>{signedFigure(influence)}</td>
              <td>{figure(distance)}</td>
              <td>{figure(value)}</td>
            </tr>
          ))}
          {rest.length > 0 && (
            <tr>
              <th scope="row" colSpan={3}>
                {figure(rest.length)} more places
              </th>
              <td>{figure(rest.reduce((sum, { value }) => sum + value, 0))}</td>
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
