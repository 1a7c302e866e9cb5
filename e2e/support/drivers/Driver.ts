import type { Point } from '../../../src/engine/network/types';

/** The little that a journey needs of a browser that Playwright cannot drive as it is installed. */
export interface Driver {
  version: string;
  open(address: string): Promise<void>;
  reload(): Promise<void>;
  /** Runs a function in the page. What goes in and out must be JSON. */
  evaluate<Input, Output>(work: (input: Input) => Output, input?: Input): Promise<Awaited<Output>>;
  click(at: Point): Promise<void>;
  /** A line break presses Enter. */
  type(text: string): Promise<void>;
  /** Gives the page's file input this file. */
  upload(path: string): Promise<void>;
  /** The page gets this size, or the nearest that the window allows. */
  resize(width: number, height: number): Promise<void>;
  /** A PNG, in base 64. */
  screenshot(): Promise<string>;
}

/** What a browser is started with. */
export interface Surroundings {
  program: string;
  env: NodeJS.ProcessEnv;
  /** The port of a proxy on this machine that refuses everything. */
  deadEnd: number;
  /** These run after the test, the last first, even if the browser did not start. */
  atEnd(undo: () => unknown): void;
}
