import { dirname, relative, resolve, sep } from 'node:path';

/**
 * A module's path from the checkout, in the one form that both a file and an import of it have.
 * @type {(root: string, file: string) => string}
 */
export const modulePath = (root, file) =>
  relative(root, file)
    .replaceAll(sep, '/')
    .replace(/(\.tsx?)?(\?.*)?$/, '');

/** @type {(root: string, importer: string, specifier: string) => string} */
export const importedPath = (root, importer, specifier) =>
  modulePath(root, resolve(dirname(importer), specifier));

/**
 * A rule's visitor, which judges each relative import: static, dynamic, re-exported or of a type.
 * @param {{ cwd: string, filename: string, report: (problem: object) => void }} context
 * @param {(from: string, to: string) => string | undefined} judge Gives what is wrong, if anything.
 */
export function judgeImports(context, judge) {
  const { cwd, filename } = context;
  const visit = ({ source }) => {
    if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
    const message = judge(modulePath(cwd, filename), importedPath(cwd, filename, source.value));
    if (message) context.report({ node: source, message });
  };
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportNamedDeclaration: visit,
    ExportAllDeclaration: visit,
    TSImportType: visit,
  };
}
