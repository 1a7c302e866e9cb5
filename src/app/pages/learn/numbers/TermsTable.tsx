import { type ReactNode, useState } from 'react';
import type { Named } from '../../../../engine/questions/types';
import type { Term } from '../../../../engine/search/explain';
import { TagIcon } from '../../../shared/places/TagIcon';
import { formatCount } from '../../../shared/ui/format';
import type { Run } from '../lesson/run';
import { Scroll } from '../lesson/Scroll';
import { termRows } from './termRows';

/** So that the whole sum is in sight. */
const FEW_ROWS = 6;
/** Thousands of rows would stall the replay. */
const MOST_ROWS = 200;

interface Props {
  run: Run;
  explanation: Named<{ terms: Term[] }>;
  bound: number;
  theorem: string;
}

/** Each place's term in a bound. In a city, the largest come first. */
export function TermsTable({ run, explanation, bound, theorem }: Props): ReactNode {
  const [expanded, setExpanded] = useState(false);
  const { headings, rows, rest, total } = termRows(
    run,
    explanation,
    bound,
    expanded ? MOST_ROWS : FEW_ROWS,
  );
  const noun =
    rest.count === 1 ? 'place' : run.scenario.residents > 0 ? 'places and homes' : 'places';
  const more = rest.count > 0 ? `${formatCount(rest.count)} more ${noun}` : 'Show fewer';
  const expands = explanation.terms.length > FEW_ROWS;
  return (
    <Scroll label="Each place’s term">
      <table className="learn-table">
        <thead>
          <tr>
            <th>Place</th>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, isNegative, cells }, index) => (
            <tr key={index}>
              <th scope="row" className="learn-place-name truncate" title={name}>
                <TagIcon tag={isNegative ? 'negative' : 'positive'} /> {name}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
          {(rest.count > 0 || expands) && (
            <tr>
              <th scope="row" colSpan={headings.length}>
                {expands ? (
                  <button
                    className="learn-more"
                    aria-expanded={expanded}
                    onClick={() => setExpanded(!expanded)}
                  >
                    {more}
                  </button>
                ) : (
                  more
                )}
              </th>
              <td>{rest.count > 0 && rest.term}</td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={headings.length}>
              Bound by {theorem}
            </th>
            <td>{total}</td>
          </tr>
        </tfoot>
      </table>
    </Scroll>
  );
}
