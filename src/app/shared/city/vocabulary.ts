import { queryOptions, useQuery } from '@tanstack/react-query';
import { languageOf, type Telltales, townLanguages } from '../../../engine/categories/languages';
import { countCategories, Vocabulary, type Words } from '../../../engine/categories/vocabulary';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import { identityOf } from '../state/identity';
import { queryClient } from '../state/queryClient';
import { readSiteFile } from './siteFiles';

function readWords<Content>(name: string): Promise<Content> {
  const url = new URL(`words/${name}.json`, document.baseURI).href;
  const download = async (): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await (await fetch(url)).arrayBuffer());
  return readSiteFile(url, download, (bytes) => JSON.parse(new TextDecoder().decode(bytes)));
}

/** English, the user's languages and the town's. One that cannot be fetched is done without. */
async function fetchVocabulary({ places }: City): Promise<Vocabulary> {
  const telltales = await readWords<Telltales>('index');
  const wanted = new Set([
    'en',
    ...navigator.languages.map(languageOf),
    ...townLanguages(places, telltales),
  ]);
  const languages = await Promise.all(
    [...wanted]
      .filter((language) => Object.hasOwn(telltales, language))
      .map((language) => readWords<Words>(language).catch(() => ({}))),
  );
  return new Vocabulary(countCategories(places), languages);
}

/** Held by the city and not by the query, which would either forget it or keep the city alive. */
const fetched = new WeakMap<City, Vocabulary>();

const vocabularyQuery = (city: City) =>
  queryOptions({
    queryKey: ['vocabulary', identityOf(city)],
    queryFn: async () => fetched.set(city, await fetchVocabulary(city)).get(city)!,
    initialData: () => fetched.get(city),
  });

/** Until the words have come, or where they cannot, categories go by their own names. */
export const ownNames = oncePer(({ places }: City) => new Vocabulary(countCategories(places), []));

export const loadVocabulary = (city: City): Promise<Vocabulary> =>
  queryClient.fetchQuery(vocabularyQuery(city)).catch(() => ownNames(city));

/** Nothing is fetched until it is `needed`. */
export function useVocabulary(
  city: City,
  needed = true,
): { vocabulary: Vocabulary; isLoading: boolean } {
  const { data, isLoading } = useQuery({ ...vocabularyQuery(city), enabled: needed });
  return { vocabulary: data ?? ownNames(city), isLoading };
}
