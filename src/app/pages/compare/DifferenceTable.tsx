import type { ReactNode } from 'react';
import type { Row } from './differences';

interface Props {
  title: string;
  rows: Row[];
  note?: string;
}

export function DifferenceTable({ title, rows, note }: Props): ReactNode {
  return (
    <section className="differences" aria-label={title}>
      <table>
        <thead>
          <tr>
            <th scope="col">
              <h3>{title}</h3>
            </th>
            {['A', 'B'].map((letter) => (
              <th key={letter} scope="col">
                <span className="side-letter">{letter}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, cells }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cells.map(({ text, details }, side) => (
                <td key={side}>
                  {text}
                  {details?.map((detail, index) => (
                    <p key={index} className="muted small">
                      {detail}
                    </p>
                  ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p className="muted small">{note}</p>}
    </section>
  );
}
