import { useMemo, useSyncExternalStore } from 'react';

/** `#/learn/example?step=3` has the page "learn", the rest "example" and one parameter. */
interface Route {
  page: string;
  rest: string;
  parameters: URLSearchParams;
}

function subscribe(changed: () => void): () => void {
  addEventListener('hashchange', changed);
  return () => removeEventListener('hashchange', changed);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => {
    const [, page, rest, query] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(hash)!;
    return { page, rest, parameters: new URLSearchParams(query) };
  }, [hash]);
}

/** Goes to a path such as "/compare". With `replace`, Back skips the present address. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) location.replace(`#${path}`);
  else location.hash = path;
}
