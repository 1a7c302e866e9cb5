import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Files that a release wrote. Never edit or regenerate one: every later release must open it. */
export const fixturePath = (name: string) =>
  fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

export const fixture = (name: string) => readFileSync(fixturePath(name));

export const fixtureText = (name: string) => fixture(name).toString().trim();

/** What follows "#/share/" in a link. */
export const packedLink = (name: string) => fixtureText(name).replace('#/share/', '');
