import { useEffect, useEffectEvent } from 'react';

const TYPING =
  'input:not([type=range], [type=checkbox]), textarea, [role=dialog], [role=menu], [role=listbox]';
const MOVING_KEY = /^(Arrow|Page|Home|End)/;

/** Whether the focus is where a pointer put it. `:focus-visible` changes with the first key. */
let clicked = false;
addEventListener('pointerdown', () => (clicked = true), true);
addEventListener('keydown', ({ key }) => (clicked &&= key !== 'Tab'), true);

/** Whether the element with the focus has its own use for a key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const within = (selector: string): boolean => Boolean(target.closest(selector));
  if (within(TYPING) || (MOVING_KEY.test(key) && within('[type=range]'))) return true;
  // Whoever clicks a switch and then presses an arrow means to step on.
  if (clicked) return false;
  return (
    within('[aria-haspopup=listbox]') ||
    (key === ' ' && within('button, input, [role=button]')) ||
    (key.startsWith('Arrow') && within('[role=radiogroup], .map-canvas, .learn-scroll')) ||
    ('+-='.includes(key) && within('.map-canvas'))
  );
}

/** Runs an action for each key, named as in `KeyboardEvent.key` but with letters in lower case. */
export function useKeys(actions: Record<string, () => void>): void {
  const heard = useEffectEvent((event: KeyboardEvent) => {
    const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
    event.preventDefault();
    // Escape also closes a tooltip.
    if (event.key !== 'Escape') event.stopPropagation();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => heard(event);
    addEventListener('keydown', listener, true);
    return () => removeEventListener('keydown', listener, true);
  }, []);
}
