const TAG_PAIR = /"([\w:]+)"=>"([^"]*)"/g;

/** The keys and values in `other_tags`, where GDAL keeps the OpenStreetMap tags that have no column. */
export const otherTagsIn = (cell: unknown): [key: string, value: string][] =>
  Array.from(String(cell ?? '').matchAll(TAG_PAIR), ([, key, value]) => [key, value]);
