/** Tests a column's name as `columnWords` gives it. */
export const IDENTIFIER =
  /\b(ids?|fid|gid|uid|uuid|code|cod|codigo|key|index|idx|zip|phone|tel|version|rank|year|fips)\b|(geo|object|osm)id|post(al )?code/;
