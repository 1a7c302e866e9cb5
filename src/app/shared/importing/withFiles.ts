import type { DragEvent } from 'react';

/** Handles a drag that carries files, which the browser would otherwise leave the app to show. */
export const withFiles =
  (then?: (event: DragEvent) => void) =>
  (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    then?.(event);
  };
