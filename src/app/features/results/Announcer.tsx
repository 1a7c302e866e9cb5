import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import type { Solution } from '../../../engine/solution/types';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { nameSite } from '../../../words/sites';
import { useSolution } from '../../shared/solver/queries';
import { plural } from '../../shared/ui/format';

/** A dragged slider would otherwise talk without a break. */
const QUIET_MS = 400;
const FIRST_ANSWER = 'bestcorner:first-answer';

function inWords({
  sites,
  status,
  together,
  closing,
}: Pick<Solution, 'sites' | 'status' | 'together' | 'closing'>): string {
  const [best] = sites;
  if (closing)
    return [
      CHAIN_CONTROLS.announceClosures(closing.stores.length),
      ...(best ? [inWords({ sites, status, together })] : []),
    ].join(' ');
  if (together)
    return `${plural(sites.length, 'new store')}${together.settled ? `. The first: ${nameSite(best)}` : ', improving'}.`;
  if (best) return `Best site: ${nameSite(best)}.`;
  return status === 'no-site-allowed'
    ? 'Your rules allow no site.'
    : 'No best site yet. Tag some places.';
}

/** Tells screen readers of each new answer, and marks its moment for benchmarks. */
export function Announcer(): ReactNode {
  const { data: solution } = useSolution();
  const [spoken, setSpoken] = useState('');
  useLayoutEffect(() => {
    if (!solution) return;
    performance.mark('bestcorner:pin');
    if (performance.getEntriesByName(FIRST_ANSWER).length === 0) performance.mark(FIRST_ANSWER);
  }, [solution]);
  useEffect(() => {
    const timer = solution && setTimeout(() => setSpoken(inWords(solution)), QUIET_MS);
    return () => clearTimeout(timer);
  }, [solution]);
  return (
    <p className="visually-hidden" role="status" aria-label="Newest result">
      {spoken}
    </p>
  );
}
