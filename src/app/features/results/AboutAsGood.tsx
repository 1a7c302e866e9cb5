import type { ReactNode } from 'react';
import { hasNearEquals } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import { nameStreet, STANDS_OUT } from '../../../words/sites';
import { useDistance } from '../../shared/city/useCity';
import { describeGap } from '../../shared/findings/gapWords';
import { ListRow } from '../../shared/ui/ListRow';
import { Section } from '../../shared/ui/Section';
import { revealPoint } from '../../shared/view/planView';
import { useAboutAsGood } from '../../shared/view/useSite';

/** The streets that an estimate of the residents cannot tell from the best. */
export function AboutAsGood({ solution }: { solution: Solution }): ReactNode {
  const sites = useAboutAsGood();
  const distance = useDistance();
  if (!sites || !hasNearEquals(solution)) return null;
  return (
    <Section title="About as good">
      {sites.length === 0 ? (
        <p className="muted small">{STANDS_OUT}</p>
      ) : (
        <ul className="rows" aria-label="Streets that are about as good">
          {sites.map((site) => (
            <li key={site.rank}>
              <ListRow
                title={nameStreet(site)}
                detail={site.neighbourhood ?? undefined}
                icon={<span className="near-equal" />}
                onPress={() => revealPoint(site)}
              >
                <span className="number small">{describeGap(site, distance)}</span>
              </ListRow>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
