import { useEffect, useState } from 'react';

const PAUSE_MS = 300;

/** Follows a value at once, unless it keeps changing. Then it waits for a pause. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  const [isChanging, setChanging] = useState(false);
  if (!isChanging && value !== settled) {
    setSettled(value);
    setChanging(true);
  }
  useEffect(() => {
    const timer = setTimeout(() => {
      setSettled(value);
      setChanging(false);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
