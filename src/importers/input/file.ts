/** A file to read, any number of times. A `File` is one. */
export interface InputFile {
  name: string;
  size: number;
  stream(): ReadableStream<Uint8Array>;
  /** A file inside an archive can only be read from its start. */
  slice?(start?: number, end?: number): Pick<Blob, 'arrayBuffer'>;
}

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
