import type { ReactNode } from 'react';
import { tellingStreet } from '../../../shared/findings/nameStore';
import type { Case } from './content';

interface Props {
  content: Pick<Case, 'city'>;
  store: { id: string; name: string };
  /** In a list that has both ours and the rivals. */
  isOurs?: boolean;
}

/** With its street, which tells a chain's branches apart. */
export function StoreName({ content: { city }, store, isOurs }: Props): ReactNode {
  return (
    <>
      {isOurs && <strong>Ours: </strong>}
      {store.name} <span className="muted">{tellingStreet(city, store)}</span>
    </>
  );
}
