/** The tags of an OpenStreetMap element. */
export type Tags = Record<string, string | undefined>;

/** Whether a yes-or-no tag is set. Values such as `tunnel=culvert` count as yes. */
export const isSet = (value: string | undefined): boolean =>
  value !== undefined && !/^(|no|false|0|none|nan|null|f|n)$/i.test(value);

/** Makes a look-up from each value to its group, out of lists of values separated by spaces. */
export function byValue<Group extends string>(
  groups: Partial<Record<Group, string>>,
): Map<string | undefined, Group> {
  const entries = Object.entries(groups) as [Group, string][];
  return new Map(
    entries.flatMap(([group, values]) =>
      values.split(/\s+/).map((value) => [value, group] as const),
    ),
  );
}
