import type { ReactNode } from 'react';
import type { City } from '../../../../engine/city/types';
import { Button } from '../../../shared/ui/Button';
import { Dialog } from '../../../shared/ui/Dialog';

interface Props {
  city: City;
  /** The name of the file of check-ins. */
  file: string;
  onReplace: () => void;
  onClose: () => void;
}

/** Asks before new check-ins take the place of a city's customers. */
export function ReplaceDialog({ city, file, onReplace, onClose }: Props): ReactNode {
  const isSimulated = city.customers?.simulated;
  return (
    <Dialog
      title="Replace the city’s customers?"
      onClose={onClose}
      actions={
        <>
          <Button autoFocus onPress={onClose}>
            Keep them
          </Button>
          <Button variant={isSimulated ? 'primary' : 'danger'} onPress={onReplace}>
            Replace them
          </Button>
        </>
      }
    >
      <p className="user-text">
        {city.meta.name} already has {isSimulated && 'simulated '}customers. Those of{' '}
        <strong>{file}</strong> would take their place in all its scenarios.
      </p>
      {!isSimulated && (
        <p className="muted">
          A city keeps no check-ins to add to. To have both, put the old rows and the new in one
          file.
        </p>
      )}
    </Dialog>
  );
}
