export const areEqual = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
};
