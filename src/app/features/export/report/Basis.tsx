import { Fragment, type ReactNode } from 'react';
import { basisOf } from './assumptions';
import type { Content } from './content';

export function Basis({ content }: { content: Content }): ReactNode {
  return (
    <section>
      <h2>What the answer rests on</h2>
      <dl className="basis">
        {basisOf(content).map(({ topic, lines }) => (
          <Fragment key={topic}>
            <dt>{topic}</dt>
            <dd>
              {lines.map((line, at) => (
                <p key={at}>{line}</p>
              ))}
            </dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
