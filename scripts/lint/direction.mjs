import { judgeImports } from './imports.mjs';

/**
 * The folder that a pattern such as "src/app/features/*" names around this path, if any.
 * @type {(pattern: string, path: string) => string | undefined}
 */
function folderMatching(pattern, path) {
  const wanted = pattern.split('/');
  const start = path.split('/').slice(0, wanted.length);
  const matches = wanted.every((name, depth) => name === '*' || name === start[depth]);
  return matches ? start.join('/') : undefined;
}

/**
 * The option lists what each folder may import besides itself. The first entry that matches a file
 * counts, and a `*` makes every folder there a part of its own.
 */
export const direction = {
  meta: { schema: [{ type: 'object', additionalProperties: { type: 'array' } }] },
  create(context) {
    /** @type {Record<string, string[]>} */
    const mayImport = context.options[0];
    return judgeImports(context, (from, to) => {
      const pattern = Object.keys(mayImport).find((key) => folderMatching(key, from));
      if (!pattern) return;
      const home = folderMatching(pattern, from);
      const allowed = [home, ...mayImport[pattern]];
      if (allowed.some((folder) => folderMatching(folder, to))) return;
      return `${home} may not import ${to}, only ${allowed.join(', ')}. See docs/architecture.md.`;
    });
  },
};
