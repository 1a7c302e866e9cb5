import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importedPath, judgeImports, modulePath } from './imports.mjs';

/** @typedef {Map<string, Map<string, number>>} Links How many imports lead from a sibling to another. */

const SOURCE = /(?<!\.test)\.tsx?$/;
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.[^'"]*)['"]/g;
/** Long enough for one run, and short enough for an editor, which keeps the plugin loaded. */
const FRESH_MS = 5000;

/**
 * The two entries of one folder, each a file or a folder, that an import leads between.
 * @type {(from: string, to: string) => [string, string] | undefined}
 */
function siblingsOf(from, to) {
  const paths = [from.split('/'), to.split('/')];
  const fork = paths[0].findIndex((name, depth) => name !== paths[1][depth]);
  if (fork < 0 || fork === paths[1].length) return;
  return paths.map((names) => names.slice(0, fork + 1).join('/'));
}

/**
 * oxlint shows a rule one file at a time, so the others are read here.
 * @type {(root: string, folder: string) => Links}
 */
function readLinks(root, folder) {
  const links = new Map();
  for (const name of readdirSync(join(root, folder), { recursive: true })) {
    if (!SOURCE.test(name)) continue;
    const file = join(root, folder, name);
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const [from, to] =
        siblingsOf(modulePath(root, file), importedPath(root, file, specifier)) ?? [];
      if (!from) continue;
      const counts = links.get(from) ?? new Map();
      links.set(from, counts.set(to, (counts.get(to) ?? 0) + 1));
    }
  }
  return links;
}

/** @type {Map<string, { links: Links, readAt: number }>} */
const recent = new Map();

/** @type {typeof readLinks} */
function recentLinks(root, folder) {
  const key = join(root, folder);
  if (!(Date.now() - recent.get(key)?.readAt < FRESH_MS))
    recent.set(key, { links: readLinks(root, folder), readAt: Date.now() });
  return recent.get(key).links;
}

/**
 * The shortest way between siblings over links of at least `least` imports.
 * @type {(links: Links, start: string, end: string, least: number) => string[] | undefined}
 */
function findWay(links, start, end, least) {
  // A Map's iterator also visits what is added on the way, so this is the queue too.
  const ways = new Map([[start, [start]]]);
  for (const [sibling, way] of ways) {
    for (const [next, count] of links.get(sibling) ?? [])
      if (count >= least && !ways.has(next)) ways.set(next, [...way, next]);
  }
  return ways.get(end);
}

/**
 * Under the folders that the option lists, at any depth, no entries of one folder import each other,
 * even by a detour. Only a cycle's thinnest link is reported: it is the one that goes against the flow.
 */
export const noSiblingCycle = {
  meta: { schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    /** @type {string[]} */
    const folders = context.options[0];
    return judgeImports(context, (importer, imported) => {
      const [from, to] = siblingsOf(importer, imported) ?? [];
      const folder = folders.find((name) => from?.startsWith(`${name}/`));
      if (!folder) return;
      const links = recentLinks(context.cwd, folder);
      const wayBack = findWay(links, to, from, links.get(from)?.get(to) ?? 1);
      if (wayBack) return `These import each other: ${[from, ...wayBack].join(' → ')}.`;
    });
  },
};
