import {
  mkdir,
  open,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { InputFile } from '../importers/input';
import { refuseGeodatabase } from '../importers/formats/unread';
import { belongsTo } from '../importers/layers/companions';
import { Refusal } from '../words/say';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
  EIO: 'the disk reports a fault',
};

export function fileError(path: string, verb: 'read' | 'written', error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code ? new Refusal(`${path} cannot be ${verb}: ${CAUSES[code] ?? code}.`) : error;
}

/** npm runs our scripts in the package's folder, but a path means where the user typed it. */
export function userPath(path: string): string {
  const { INIT_CWD, npm_lifecycle_event: script, npm_package_name: owner } = process.env;
  const throughNpm = owner === 'bestcorner' && (script === 'cli' || script === 'start');
  return resolve((throughNpm && INIT_CWD) || '.', path);
}

/** A file's blob in Node reads ahead without limit, and cannot reach past 4 GB. */
async function readRange(
  path: string,
  offset: number,
  length: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = await open(path);
  try {
    const bytes = new Uint8Array(length);
    const { bytesRead } = await file.read(bytes, 0, length, offset);
    return bytes.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** A file on disk for the importers, named in their messages as the user wrote it. */
export async function openFile(name: string): Promise<InputFile> {
  const path = userPath(name);
  try {
    // A pipe can be read only once, and the importers look at a file's start first.
    const stats = await stat(path);
    if (!stats.isFile()) return new File([await readFile(path)], name);
    await (await open(path)).close();
    return {
      name,
      size: stats.size,
      getBytes: (offset, length) => readRange(path, offset, length),
    };
  } catch (error) {
    throw fileError(name, 'read', error);
  }
}

/** The files that lie beside a .shp or a GeoTIFF and belong to it. */
export async function companionsOf(name: string): Promise<string[]> {
  if (!/\.(shp|tiff?)$/i.test(name)) return [];
  const beside = await readdir(dirname(userPath(name))).catch(() => []);
  return beside
    .filter((other) => belongsTo(other, basename(name)))
    .map((other) => name.slice(0, -basename(name).length) + other);
}

export async function openWithCompanions(
  name: string,
): Promise<{ file: InputFile; companions: InputFile[] }> {
  // A geodatabase is a folder, and would be refused only as that.
  refuseGeodatabase(name);
  const file = await openFile(name);
  return { file, companions: await Promise.all((await companionsOf(name)).map(openFile)) };
}

export async function readWhole(name: string, path = userPath(name)): Promise<Uint8Array> {
  try {
    return new Uint8Array(await readFile(path));
  } catch (error) {
    throw fileError(name, 'read', error);
  }
}

/** Where a path leads, through any links. */
export const realPath = (name: string): Promise<string> =>
  realpath(userPath(name)).catch(() => userPath(name));

/** Replaces files only once all of them are written whole. */
export async function writeAtomically(
  files: { name: string; content: Uint8Array | string }[],
): Promise<void> {
  const drafts: { name: string; draft: string; path: string }[] = [];
  let current = '';
  try {
    for (const { name, content } of files) {
      const path = await realPath((current = name));
      const existing = await stat(path).catch(() => null);
      if (existing && !existing.isFile()) {
        // A device or a pipe must be written to, not replaced.
        await writeFile(path, content);
        continue;
      }
      await mkdir(dirname(path), { recursive: true });
      const draft = `${path}.${process.pid}.part`;
      drafts.push({ name, draft, path });
      await writeFile(draft, content, { mode: existing?.mode, flush: true });
    }
    for (const { name, draft, path } of drafts) {
      current = name;
      await rename(draft, path);
    }
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw fileError(current, 'written', error);
  }
}
