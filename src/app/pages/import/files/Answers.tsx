import type { ReactNode } from 'react';
import type { ImportFault } from '../../../../importers/build/messages';
import { Button } from '../../../shared/ui/Button';
import { correctEntry, type Entry } from '../draft';
import { answersTo } from '../questions';

export function Answers({
  entry: { id, corrections },
  fault,
}: {
  entry: Entry;
  fault: ImportFault;
}): ReactNode {
  const answers = answersTo(fault, corrections);
  if (answers.length === 0) return null;
  return (
    <div className="row wrap" role="group" aria-label="Answers">
      {answers.map(([label, change]) => (
        <Button
          key={label}
          compact
          onPress={() => correctEntry(id, { corrections: { ...corrections, ...change } })}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
