/** Makes the value when it is first asked for, and keeps it. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Remembers the result for each argument. */
export function memoised<Key, Value>(
  compute: (key: Key) => Value,
  known: Pick<Map<Key, Value>, 'has' | 'get'> & {
    set(key: Key, value: Value): unknown;
  } = new Map(),
): (key: Key) => Value {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

/** The same for objects, which holds a result no longer than its object lives. */
export const oncePer = <Key extends object, Value>(
  compute: (key: Key) => Value,
): ((key: Key) => Value) => memoised(compute, new WeakMap());

/** Runs work that pauses now and then to its end. */
export function finish<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
