// These libraries ship no types. Here are the parts that we use.
declare module 'saxen' {
  type OpenTag = (
    name: string,
    attributes: () => Record<string, string | undefined> | false,
    decode: (text: string) => string,
  ) => void;

  export class Parser {
    on(event: 'openTag', listener: OpenTag): this;
    on(event: 'closeTag', listener: (name: string) => void): this;
    on(event: 'text', listener: (text: string, decode: (text: string) => string) => void): this;
    on(event: 'cdata', listener: (text: string) => void): this;
    on(event: 'error' | 'warn', listener: (error: Error) => void): this;
    write(xml: string): this;
    end(): void;
  }
}

declare module 'shpjs' {
  export function parseShp(bytes: Uint8Array): ({ type: string; coordinates: unknown } | null)[];
}

declare module 'sql.js/dist/sql-wasm-inline.js' {
  interface Statement {
    step(): boolean;
    get(parameters: null, options: { useBigInt: boolean }): unknown[];
    getColumnNames(): string[];
  }
  export interface Database {
    prepare(sql: string): Statement;
    close(): void;
  }
  export default function start(): Promise<{ Database: new (bytes: Uint8Array) => Database }>;
}

declare module 'unbzip2-stream/lib/*';
