import { readFileSync } from 'node:fs';
import { countCategories, Vocabulary } from '../../src/engine/categories/vocabulary';

export const readWords = (name) =>
  JSON.parse(readFileSync(new URL(`../../public/words/${name}.json`, import.meta.url), 'utf8'));

export const vocabularyOf = (places, languages = ['en']) =>
  new Vocabulary(countCategories(places), languages.map(readWords));
