import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers';

/** MDN's table of which browser has which feature. */
export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The first version that has a feature under its own name, or Infinity. */
export function firstVersion(feature, browser: string): number {
  const versions = [feature.__compat.support[browser === 'ios' ? 'safari_ios' : browser]]
    .flat()
    .filter((support) => !support.flags && !support.prefix && !support.alternative_name)
    // A partial implementation counts as removed once the full one has come.
    .filter((support) => !support.version_removed || support.partial_implementation)
    .map((support) => parseFloat(String(support.version_added).replace('≤', '')));
  return Math.min(...versions.filter(Boolean));
}

const isTooNew = (feature): boolean =>
  Object.entries(OLDEST_BROWSERS).some(([name, oldest]) => firstVersion(feature, name) > oldest);

const partsOf = (feature): [string, object][] =>
  Object.entries(feature).filter(([, part]) => part.__compat);

const GLOBALS = {
  Crypto: 'crypto',
  Document: 'document',
  Navigator: 'navigator',
  Performance: 'performance',
  Window: 'window',
};

const found = (code: string, pattern: RegExp): Set<string> =>
  new Set(Array.from(code.matchAll(pattern), (match) => match[1]));

/**
 * What a script names that one of the oldest browsers lacks. It goes by names alone: `Owner.member`,
 * `new Owner`, and calls of the language's own methods that no older feature has a namesake of.
 */
export function tooNewInScript(code: string): string[] {
  const paths = found(code, /(?<![\w$])(?=(\w+\.\w+))/g);
  const constructed = found(code, /\bnew (\w+)/g);
  const called = found(code, /\.(\w+)\(/g);
  const { builtins } = features.javascript;
  const owners = Object.entries({ ...features.api, ...builtins });
  const members = owners.flatMap(([owner, feature]) =>
    partsOf(feature).map(([name, member]) => ({
      owner,
      name: name.replace('_static', ''),
      tooNew: isTooNew(member),
    })),
  );
  const oldNames = new Set(members.filter(({ tooNew }) => !tooNew).map(({ name }) => name));
  const names = [
    ...owners
      .filter(([owner, feature]) => constructed.has(owner) && isTooNew(feature))
      .map(([owner]) => `new ${owner}`),
    ...members
      .filter(({ tooNew }) => tooNew)
      .flatMap(({ owner, name }) => {
        const path = `${GLOBALS[owner] ?? owner}.${name}`;
        if (paths.has(path)) return [path];
        return owner in builtins && called.has(name) && !oldNames.has(name) ? [`.${name}()`] : [];
      }),
    // An iterator's helpers have the names of an array's methods.
    ...found(code, /(\.(?:keys|values|entries)\(\)\.(?:map|filter|find|some|every|reduce)\()/g),
  ];
  return [...new Set(names)];
}

/** The same for a style sheet's properties, selectors, rules and functions. */
export function tooNewInStyles(styles: string): string[] {
  const { properties, selectors, types, 'at-rules': rules } = features.css;
  const kinds = [
    [properties, /[{;]\s*([a-z][\w-]*):/g],
    [selectors, /:([a-z][\w-]*)(?=[^{};]*\{)/g],
    [rules, /@([\w-]+)/g],
    [{ ...types, ...types.color }, /([\w-]+)\(/g],
  ] as const;
  return kinds.flatMap(([table, pattern]) =>
    [...found(styles, pattern)].filter((name) => table[name] && isTooNew(table[name])),
  );
}
