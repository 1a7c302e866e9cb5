import type { ReactNode } from 'react';
import type { Site } from '../../../engine/solution/types';
import { nameArea, nameStreet } from '../../../words/sites';
import { ListRow } from '../../shared/ui/ListRow';
import { revealPoint, usePlanView } from '../../shared/view/planView';

interface Props {
  site: Site;
  /** Whether it is part of the answer, and no runner-up. */
  isAnswer: boolean;
  isPinned?: boolean;
  current: boolean;
  children: ReactNode;
}

/** A site in a list. Pressing it makes the reasons about it. */
export function SiteRow({ site, isAnswer, isPinned, ...row }: Props): ReactNode {
  const [title, detail] = site.approximate
    ? nameArea(site)
    : [
        site.address ?? nameStreet(site),
        site.street && site.crossStreet && `at ${site.crossStreet}`,
      ];
  return (
    <ListRow
      title={title}
      detail={[isPinned && 'Pinned', detail].filter(Boolean).join(' · ')}
      icon={<span className={isAnswer ? 'rank best' : 'rank'}>{site.rank}</span>}
      onPress={() => {
        usePlanView.setState({ siteRank: site.rank });
        revealPoint(site);
      }}
      {...row}
    />
  );
}
