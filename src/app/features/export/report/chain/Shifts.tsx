import type { ReactNode } from 'react';
import type { Shift, Shifts } from '../../../../../engine/chain/types';
import { CHANGE_NAMES, describeShifts, formatShift } from '../../../../../words/chain';
import { CLOSURE_WORDS, describeRivalsNet, WHAT_IF_WORDS } from '../../../../../words/closures';
import { formatPeople, peopleLabel } from '../../../../../words/people';
import type { Case } from '../content';
import { Figures } from '../Figures';
import { StoreName } from '../StoreName';

const [MOST_CHANGES, MOST_SHIFTS, MOST_SHIFTS_ALONE] = [6, 5, 10];

interface Props {
  content: Case;
  shifts: Shifts;
}

/** Of the stores that do not change themselves. */
function GainsAndLosses({ content, shifts }: Props): ReactNode {
  const { demand, closing } = content.solution;
  const most = closing && content.review?.whatIf ? MOST_SHIFTS : MOST_SHIFTS_ALONE;
  const figureOf = ({ after, before }: Shift): string => formatShift(demand, after - before);
  const others = shifts.stores.filter(
    (shift) => !shift.change && figureOf(shift) !== formatShift(demand, 0),
  );
  const side = (title: string, sign: number): ReactNode => {
    const stores = others.filter(({ before, after }) => sign * (after - before) > 0);
    const rows = stores.slice(0, most).map((shift) => ({
      label: <StoreName content={content} store={shift} isOurs={shift.ours} />,
      figure: figureOf(shift),
    }));
    if (rows.length === 0) return null;
    return (
      <div>
        <Figures title={title} unit={peopleLabel(demand)} rows={rows} isMinor />
        {stores.length > rows.length && (
          <p className="note">{CLOSURE_WORDS.more(stores.length - rows.length)}</p>
        )}
      </div>
    );
  };
  return (
    <div className="columns">
      {side(CLOSURE_WORDS.gains, 1)}
      {side(CLOSURE_WORDS.losses, -1)}
    </div>
  );
}

function Net({ content: { solution, scenario }, shifts }: Props): ReactNode {
  const lines = [
    ...describeShifts(solution.demand, shifts, scenario.salesPeriod),
    describeRivalsNet(solution.demand, shifts),
  ];
  return <p className="lead">{lines.filter(Boolean).join(' ')}</p>;
}

/** Who gains and loses by the closures and the new stores together. */
export function PlanShifts(props: Props): ReactNode {
  return (
    <section className="shifts">
      <h2>{CLOSURE_WORDS.shifts}</h2>
      <Net {...props} />
      {props.content.review?.whatIf && <p className="note">{CLOSURE_WORDS.afterWhatIf}</p>}
      <GainsAndLosses {...props} />
    </section>
  );
}

export function WhatIf(props: Props): ReactNode {
  const { content, shifts } = props;
  const { demand } = content.solution;
  const changed = shifts.stores.filter(({ change }) => change);
  const more = changed.length - MOST_CHANGES;
  return (
    <section className="shifts">
      <h2>{WHAT_IF_WORDS.title}</h2>
      <Net {...props} />
      <table>
        <thead>
          <tr>
            <th>{WHAT_IF_WORDS.store}</th>
            <th className="end">{WHAT_IF_WORDS.change}</th>
            <th className="end">{WHAT_IF_WORDS.before}</th>
            <th className="end">{WHAT_IF_WORDS.after}</th>
          </tr>
        </thead>
        <tbody>
          {changed.slice(0, MOST_CHANGES).map((shift) => (
            <tr key={shift.id}>
              <td className="name">
                <StoreName content={content} store={shift} isOurs={shift.ours} />
              </td>
              <td className="end">{CHANGE_NAMES[shift.change!]}</td>
              <td className="end">{formatPeople(demand, shift.before)}</td>
              <td className="end">{formatPeople(demand, shift.after)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">
        {more > 0 && `${CLOSURE_WORDS.more(more)} `}
        {WHAT_IF_WORDS.against}
      </p>
      <GainsAndLosses {...props} />
    </section>
  );
}
