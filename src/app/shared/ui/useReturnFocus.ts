import { useEffect, useState } from 'react';

/** When a panel goes and takes the focus with it, the focus returns to where it was when the panel came. */
export function useReturnFocus(): void {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (document.activeElement === document.body && opener instanceof HTMLElement)
        opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
