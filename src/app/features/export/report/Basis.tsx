import { Fragment, type ReactNode } from 'react';
import type { Topic } from './assumptions';

export function Basis({ topics }: { topics: Topic[] }): ReactNode {
  return (
    <section>
      <h2>What the answer rests on</h2>
      <dl className="basis">
        {topics.map(({ topic, lines }) => (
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
