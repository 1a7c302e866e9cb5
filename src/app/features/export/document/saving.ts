import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import type { City } from '../../../../engine/city/types';
import { fileName } from '../../../shared/scenario/names';
import type { Saved } from '../SaveStep';
import type { CoverDraft } from './cover';
import type { Front } from './writeDocument';

async function fetchFont(): Promise<string | null> {
  const response = await fetch(fontUrl).catch(() => null);
  if (!response?.ok) return null;
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

export const frontOf = async (city: City, cover: CoverDraft): Promise<Front> => ({
  title: cover.title.trim() || cover.usualTitle,
  client: cover.client.trim(),
  author: cover.author.trim(),
  city,
  date: new Date(),
  font: await fetchFont(),
});

export const asFile = ({ title }: Front, kind: string, html: string): Saved => ({
  name: fileName({ name: title }, `-${kind}.html`),
  content: new Blob([html], { type: 'text/html' }),
});
