import type { ReactNode } from 'react';
import { formatHeads, headsLabel } from '../../../../words/people';
import { findPlace, placeDetail, placeName } from '../../../shared/city/places';
import { additionsOf } from '../../../shared/findings/additions';
import { AdditionsChart } from '../../../shared/findings/AdditionsChart';
import { breakdownOf } from '../../../shared/findings/breakdown';
import { plural } from '../../../shared/ui/format';
import { type Content, wordsFor } from './content';

const MOST_LOSSES = 6;

interface TableProps {
  title: string;
  unit: string;
  rows: { label: ReactNode; figure: string }[];
}

function Figures({ title, unit, rows }: TableProps): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <th>
            <h2>{title}</h2>
          </th>
          <th className="end">{unit}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, figure }, index) => (
          <tr key={index}>
            <td className="name">{label}</td>
            <td className="end">{figure}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Losses({ content: { city, scenario, effects } }: { content: Content }): ReactNode {
  const { crowd, outcome } = effects!;
  if (outcome.losses.length === 0) return null;
  const rows = outcome.losses.slice(0, MOST_LOSSES).map(({ id, ours, people }) => {
    const store = findPlace(city, scenario, id)!;
    const label = (
      <>
        {ours && <strong>Ours: </strong>}
        {placeName(store)} <span className="muted">{placeDetail(city, store)}</span>
      </>
    );
    return { label, figure: `−${formatHeads(crowd, people)}` };
  });
  const more = outcome.losses.length - rows.length;
  return (
    <section>
      <Figures title="Who loses them" unit={headsLabel(crowd)} rows={rows} />
      {more > 0 && <p className="note">And {plural(more, 'more store')}.</p>}
    </section>
  );
}

/** What the answer does for people, and what each of several stores adds. */
export function People({ content }: { content: Content }): ReactNode {
  const { solution, effects } = content;
  const { distance } = wordsFor(content);
  const additions = solution.together && additionsOf(solution, distance);
  if (!effects) return null;
  return (
    <>
      <div className="columns">
        {solution.goal !== 'score' && (
          <Figures
            title={solution.goal === 'cover' ? 'Who is reached' : 'From whom'}
            unit={headsLabel(solution.crowd)}
            rows={breakdownOf(effects, distance)}
          />
        )}
        {additions && additions.sizes.length > 1 && (
          <section>
            <h2>What each further store adds</h2>
            <AdditionsChart additions={additions} />
            <p className="note">{additions.label}, beyond the stores before it.</p>
          </section>
        )}
      </div>
      <Losses content={content} />
    </>
  );
}
