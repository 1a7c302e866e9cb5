import { useLayoutEffect, useState } from 'react';
import { toast } from '../../../shared/ui/toast';
import { readLink, writeLink } from './link';
import { AT_REST, useLesson } from './store';

/** Browsers refuse many changes of address in a short time. */
const WRITE_EVERY_MS = 350;

const isOnLearn = (): boolean => /^#\/?learn\b/.test(location.hash);

/** Keeps the lesson and the address bar in step. It is true once the address has been read. */
export function useAddress(): boolean {
  const [ready, setReady] = useState(false);
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancelWrite = (): void => {
      clearTimeout(timer);
      timer = undefined;
    };
    const read = (): void => {
      if (!isOnLearn()) return;
      const { link, problem } = readLink(location.hash);
      useLesson.setState({
        ...link,
        ...AT_REST,
        speed: null,
        ...(!link.example && { tourStop: null }),
      });
      cancelWrite();
      if (problem) toast(problem, { lasting: true });
      setReady(true);
    };
    const write = (): void => {
      timer = undefined;
      if (isOnLearn()) history.replaceState(null, '', writeLink(useLesson.getState()));
    };
    const unsubscribe = useLesson.subscribe((now, before) => {
      // A write that waited for a pause would never come while the race runs.
      if (writeLink(now) !== writeLink(before)) timer ??= setTimeout(write, WRITE_EVERY_MS);
    });
    read();
    addEventListener('hashchange', read);
    return () => {
      unsubscribe();
      cancelWrite();
      removeEventListener('hashchange', read);
      useLesson.setState({ tourStop: null, keysOpen: false });
    };
  }, []);
  return ready;
}
