import type { ReactNode } from 'react';
import { withTag } from '../../../engine/scenario/tags';
import { useSolution } from '../../shared/solver/queries';
import { editScenario } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';

/** Settles the stores that are named like our stores, one way or the other. */
export function TagNamesakes(): ReactNode {
  const ids = (useSolution().data?.notices ?? []).flatMap((notice) =>
    notice.code === 'named-like-ours' ? notice.places.map(({ id }) => id) : [],
  );
  const tag = (as: 'mine' | 'negative'): void => editScenario((before) => withTag(before, ids, as));
  return (
    <div className="row wrap">
      <Button compact onPress={() => tag('mine')}>
        Tag as ours
      </Button>
      <Button compact onPress={() => tag('negative')}>
        Tag as rivals
      </Button>
    </div>
  );
}
