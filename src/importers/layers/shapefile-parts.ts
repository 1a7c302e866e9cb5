const PART = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|fix|shp\.xml)$/i;

/** Whether this is one of the files that go with a .shp, of which most are indexes. */
export const isShapefilePart = (name: string): boolean => PART.test(name);

/** What the files of one Shapefile have in common. */
export const shapefileKey = (name: string): string =>
  name
    .replace(PART, '.shp')
    .replace(/\.shp$/i, '')
    .toLowerCase();
