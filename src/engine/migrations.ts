import { InputError } from './errors';
import type { StoredFormat } from './messages';

/** Data as some release stored it, before any schema has checked it. */
export type Stored = Record<string, unknown>;

/** Turns one version into the next. It must leave what it does not understand for the schema to refuse. */
export type Migration = (stored: Stored) => Stored;

/** Version 1 has no migration, and each later version has one. */
export const latestVersion = (chain: unknown[]): number => chain.length + 1;

export function refuseNewer(format: StoredFormat, chain: Migration[], version: number): void {
  if (version > latestVersion(chain))
    throw new InputError({ code: 'newer-version', format, version });
}

export const isStored = (value: unknown): value is Stored =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Brings data of an earlier version to the latest. */
export const migrate = (chain: Migration[], version: number, value: unknown): unknown =>
  isStored(value) ? chain.slice(version - 1).reduce((stored, step) => step(stored), value) : value;
