import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';

type Choice = 'replace' | 'both' | null;

const useClash = create<{ name: string; answer: (choice: Choice) => void } | null>(() => null);

/** Asks what to do with a city that has the same id as the one of this name. Null is neither. */
export function askAboutClash(name: string): Promise<Choice> {
  useClash.getState()?.answer(null);
  return new Promise<Choice>((resolve) => {
    const answer = (choice: Choice): void => {
      useClash.setState(null, true);
      resolve(choice);
    };
    useClash.setState({ name, answer }, true);
  });
}

export function ClashDialog(): ReactNode {
  const clash = useClash();
  if (!clash) return null;
  const { name, answer } = clash;
  return (
    <Dialog
      title="You already have this city"
      onClose={() => answer(null)}
      actions={
        <>
          <Button variant="danger" onPress={() => answer('replace')}>
            Replace it
          </Button>
          <Button variant="primary" onPress={() => answer('both')}>
            Keep both
          </Button>
        </>
      }
    >
      <p className="user-text">
        <strong>{name}</strong> has the same roads. If you replace it, its places and customers give
        way to the new ones, and its scenarios stay.
      </p>
    </Dialog>
  );
}
