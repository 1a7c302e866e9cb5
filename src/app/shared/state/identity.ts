const identities = new WeakMap<object, number>();
let count = 0;

/** A number that stands for an object that is never changed in place: a cheap query key. */
export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++count);
  return identities.get(value)!;
}
