import { type ReactNode, useState } from 'react';
import type { GroupView } from '../../../../engine/customers/explain';
import { describeTrait } from '../../../../words/traits';
import { letterOf } from '../../../shared/findings/premises/entries';
import { plural } from '../../../shared/ui/format';
import { figure } from '../lesson/figures';
import { Scroll } from '../lesson/Scroll';
import { Overlap } from './Overlap';
import { type MethodProps, share, Stage } from './Stage';

/** The place's groups are A, B, C…, and the reference's 1, 2, 3…. */
const digit = (index: number): string => String(index + 1);

interface GroupsProps {
  side: 'place' | 'reference';
  name: string;
  groups: GroupView[];
  chosen: number;
  onChoose: (index: number) => void;
}

function Groups({ side, name, groups, chosen, onChoose }: GroupsProps): ReactNode {
  return (
    <div className={`stack of-${side}`}>
      <h3 className="learn-key truncate">
        {name}, the {side}
      </h3>
      {groups.map(({ size, traits }, index) => (
        <button
          key={index}
          className="learn-group"
          aria-pressed={index === chosen}
          onClick={() => onChoose(index)}
        >
          <strong>
            Group {(side === 'place' ? letterOf : digit)(index)} ·{' '}
            {plural(size, 'person', 'people')}
          </strong>
          <span className="small">
            {traits.map((trait) => describeTrait(trait).text).join(' · ')}
          </span>
        </button>
      ))}
    </div>
  );
}

/** Equations 3 to 7 of the paper. */
export function ByGroups({ explanation, names, children }: MethodProps): ReactNode {
  const { place, reference, groups } = explanation;
  const { matches } = groups;
  const [[row, column], choose] = useState([0, matches[0].best]);
  const pair = matches[row].pairs[column];
  const described = place.groups.reduce((sum, { size }) => sum + size, 0);
  const expected = matches.reduce((sum, match) => sum + match.expected, 0);
  return (
    <div className="learn-stages">
      <Stage number={1} title="Customers form groups">
        <p className="muted">
          A group’s traits are what its people have most in common. Choose one group on each side.
        </p>
        <div className="learn-groups">
          <Groups
            side="place"
            name={names.place}
            groups={place.groups}
            chosen={row}
            onChoose={(index) => choose([index, matches[index].best])}
          />
          <Groups
            side="reference"
            name={names.reference}
            groups={reference.groups}
            chosen={column}
            onChoose={(index) => choose([row, index])}
          />
        </div>
      </Stage>
      <Stage number={2} title={`How alike are groups ${letterOf(row)} and ${digit(column)}?`}>
        <p className="muted">
          {pair.shared.length > 0
            ? 'A shared trait counts by how far the two distributions overlap: 1 minus their Jensen–Shannon divergence.'
            : 'They share no trait, so they are not alike at all.'}
        </p>
        <div className="learn-overlaps">
          {pair.shared.map(({ placeTrait, referenceTrait, divergence }) => (
            <Overlap
              key={placeTrait}
              ofPlace={place.groups[row].traits[placeTrait]}
              ofReference={reference.groups[column].traits[referenceTrait]}
              divergence={divergence}
            />
          ))}
        </div>
        <p className="learn-sum">
          ({pair.shared.map(({ similarity }) => share(similarity)).join(' + ') || 0}) ÷{' '}
          {plural(pair.union, 'trait')} between them = <strong>{share(pair.similarity)}</strong>
        </p>
      </Stage>
      <div className="learn-stage-column">
        <Stage number={3} title="Each group takes its best match">
          <p className="muted">
            A group’s best likeness, times its size, is how many of its people are alike. Their sum
            is CS, the similar customers.
          </p>
          <Scroll label="The similarity of every two groups">
            <table className="learn-table learn-matrix">
              <thead>
                <tr>
                  <th>Group</th>
                  {reference.groups.map((_, index) => (
                    <th key={index}>{digit(index)}</th>
                  ))}
                  <th>× people</th>
                  <th>= alike</th>
                </tr>
              </thead>
              <tbody>
                {matches.map((match, index) => (
                  <tr key={index}>
                    <th scope="row">{letterOf(index)}</th>
                    {match.pairs.map(({ similarity }, other) => (
                      <td key={other}>
                        <button
                          className={other === match.best ? 'best' : undefined}
                          aria-pressed={index === row && other === column}
                          onClick={() => choose([index, other])}
                        >
                          {share(similarity)}
                        </button>
                      </td>
                    ))}
                    <td>{figure(place.groups[index].size)}</td>
                    <td>{figure(match.expected)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroll>
          <p className="learn-sum">
            CS ={' '}
            {described === place.customers
              ? matches.map((match) => figure(match.expected)).join(' + ')
              : `${figure(expected)} of ${described} described × ${place.customers} customers`}{' '}
            = <strong>{figure(groups.score)}</strong>
          </p>
        </Stage>
        <Stage number={4} title="From similar customers to influence">
          {children}
        </Stage>
      </div>
    </div>
  );
}
