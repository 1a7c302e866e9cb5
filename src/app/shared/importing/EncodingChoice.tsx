import './encoding-choice.css';
import type { ReactNode } from 'react';
import { ENCODINGS, type EncodingFault, readingsOf } from './encodings';

interface Props {
  fault: EncodingFault;
  onChoose: (encoding: string) => void;
}

/** One line of a file in each usual code page, for the user to pick the one that reads right. */
export function EncodingChoice({ fault, onChoose }: Props): ReactNode {
  return (
    <div className="stack">
      <p className="user-text">
        {fault.file} is not text in {fault.encoding.toUpperCase()}. Choose the line in which every
        letter looks right.
      </p>
      <div className="encoding-choice" role="group" aria-label="Readings of a line">
        {readingsOf(fault.sample).map(({ encoding, line }) => (
          <button key={encoding} type="button" onClick={() => onChoose(encoding)}>
            <bdi className="user-text">{line}</bdi>
            <span className="muted small">{ENCODINGS[encoding]}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
