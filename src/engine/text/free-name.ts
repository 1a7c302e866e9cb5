/** The name, with a number after it if it is taken. */
export function freeName(wanted: string, taken: (string | undefined)[], separator = ' '): string {
  let name = wanted;
  for (let copy = 2; taken.includes(name); copy++) name = `${wanted}${separator}${copy}`;
  return name;
}
