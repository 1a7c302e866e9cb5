import type { ByteSource } from './byte-source';

export type Chunks = AsyncGenerator<Uint8Array, void>;

/** A file in an archive. It is unpacked from the archive's source, and only from its start. */
export interface ArchiveMember extends Pick<ByteSource, 'name' | 'size'> {
  unpack(): Chunks;
}

/** A file to read, any number of times. Of these, only a `File` can be sent to a worker. */
export type InputFile = File | ByteSource | ArchiveMember;

export interface ReadOptions {
  /** A label such as "windows-1251". Default: what the file states, and otherwise UTF-8. */
  encoding?: string;
  /** How much of the file has been read, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** A file's name without its folder and extensions: "data/Las Palmas.osm.pbf" is "Las Palmas". */
export const fileStem = (name: string): string =>
  name.replace(/^.*[\\/]/, '').replace(/(\.[a-z][a-z0-9]{1,6}){1,3}$/i, '');

/** In lower case, and without its dot. */
export const fileExtension = (name: string): string =>
  /\.([^.\\/]*)$/.exec(name)?.[1].toLowerCase() ?? '';
