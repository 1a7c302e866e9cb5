import type { ReactNode } from 'react';

interface Props {
  title: string;
  unit: string;
  rows: { label: ReactNode; figure: string }[];
  /** Under a heading of its section. */
  isMinor?: boolean;
}

/** A titled table of names, each with one figure. */
export function Figures({ title, unit, rows, isMinor }: Props): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <th>{isMinor ? <h3>{title}</h3> : <h2>{title}</h2>}</th>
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
