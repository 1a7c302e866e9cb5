const identities = new WeakMap<object, number>();
let count = 0;

/** A number that stands for an object that is never changed in place: a cheap query key. */
export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++count);
  return identities.get(value)!;
}

/** Computes once for each object, and holds the result no longer than the object lives. */
export function oncePer<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}
