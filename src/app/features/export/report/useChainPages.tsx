import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { useCity } from '../../../shared/city/useCity';
import type { Findings } from '../../../shared/findings/findings';
import { ask } from '../../../shared/solver/bridge';
import { identityOf } from '../../../shared/state/identity';
import type { Photograph } from '../still/photograph';
import type * as ChainPages from './chain/pages';

interface Loaded {
  pages?: typeof ChainPages;
  /** Of today's stores, if any is ours. */
  map: ReactNode;
  photograph: () => Promise<Photograph[]>;
  /** Also after a fault, for the report would lack its pages. */
  isPending: boolean;
  error: Error | null;
}

/** What a review adds to a report. Its code loads only for a chain. */
export function useChainPages(findings: Findings): Loaded {
  const city = useCity();
  const { review, scenario } = findings;
  const take = useRef<Loaded['photograph']>(null);
  const { data, error } = useQuery({
    queryKey: ['chain-pages', identityOf(findings)],
    queryFn: async ({ signal }) => ({
      pages: await import('./chain/pages'),
      strongholds: review!.stores.some(({ ours }) => ours)
        ? await ask({ city, scenario, signal }, 'strongholds')
        : null,
    }),
    enabled: review !== null,
  });
  return {
    pages: data?.pages,
    map: data?.strongholds && (
      <data.pages.NetworkMap ref={take} findings={findings} strongholds={data.strongholds} />
    ),
    photograph: async () => (await take.current?.()) ?? [],
    isPending: review !== null && !data,
    error,
  };
}
