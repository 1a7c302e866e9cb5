import { useState } from 'react';
import { queryClient } from '../state/queryClient';
import { isSolving } from './queries';

interface Paced {
  value: number;
  onChange(value: number): void;
  onChangeEnd(): void;
}

/**
 * A slider's props for a value that is searched. An edit drops the search before it, so a drag that
 * edited in every frame would show nothing until it stopped. The thumb moves at once, and the next edit
 * waits for the pin and the tint of the last.
 */
export function usePaced(value: number, edit: (value: number) => void): Paced {
  const [waiting, setWaiting] = useState<number | null>(null);
  const [pacer] = useState(() => {
    let next: (() => void) | undefined;
    let stopWatching: (() => void) | undefined;
    const flush = (): void => {
      const commit = next;
      stopWatching?.();
      next = stopWatching = undefined;
      setWaiting(null);
      commit?.();
    };
    const offer = (commit: () => void): void => {
      next = commit;
      if (!isSolving()) flush();
      else stopWatching ??= queryClient.getQueryCache().subscribe(() => isSolving() || flush());
    };
    return { offer, flush };
  });
  return {
    value: waiting ?? value,
    onChange: (moved) => {
      setWaiting(moved);
      pacer.offer(() => edit(moved));
    },
    onChangeEnd: pacer.flush,
  };
}
