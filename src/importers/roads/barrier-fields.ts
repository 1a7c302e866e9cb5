import { columnKey, isMissing } from '../input';
import { labelOf } from '../input/labels';
import { type Barrier, BARRIER_KEYS, describeBarrier } from '../osm/barrier-tags';
import type { Tags } from '../osm/tags';
import { otherTagsIn } from './other-tags';

const TAG_OF = new Map(BARRIER_KEYS.map((tag) => [columnKey(tag), tag]));

/** The barrier that a point or a row of nodes describes in OpenStreetMap's words, if it stops anyone. */
export function barrierIn(fields: [name: string, value: unknown][]): Barrier | undefined {
  const tags: Tags = {};
  const others = fields.flatMap(([name, value]) =>
    name === 'other_tags' ? otherTagsIn(value) : [],
  );
  for (const [name, value] of [...fields, ...others]) {
    const [tag, text] = [TAG_OF.get(columnKey(name)), labelOf(value) ?? ''];
    if (tag && !isMissing(text)) tags[tag] ??= text;
  }
  return describeBarrier(tags);
}
