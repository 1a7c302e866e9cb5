import type { ReactNode } from 'react';
import { streetOf } from '../../../shared/city/places';
import type { Case } from './content';

interface Props {
  content: Pick<Case, 'city'>;
  store: { id: string; name: string };
  /** In a list that has both ours and the rivals. */
  isOurs?: boolean;
}

/** With its street, which tells a chain's branches apart. */
export function StoreName({ content: { city }, store: { id, name }, isOurs }: Props): ReactNode {
  return (
    <>
      {isOurs && <strong>Ours: </strong>}
      {name} <span className="muted">{streetOf(city, id)}</span>
    </>
  );
}
