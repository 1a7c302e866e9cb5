import type { ReactNode } from 'react';
import { describeColumnsShown, describeProfiled } from '../../../../words/chain-report';
import { withMode } from '../../../../words/travel';
import { ProfileTable } from '../../../shared/findings/ProfileTable';
import { type Content, wordsFor } from './content';

/** The catchment's profile beside the town's. */
export function Residents({ content, most }: { content: Content; most: number }): ReactNode {
  const { profile, profileLimit, solution, scenario } = content;
  if (!profile) return null;
  const within = withMode(wordsFor(content).setting(profileLimit), scenario.travel);
  const around = solution.together ? 'sites' : solution.sites[0] ? 'site' : 'closures';
  const others = profile.columns.length - 1;
  return (
    <section>
      <ProfileTable profile={profile} most={most} isStatic />
      <p className="note">
        {describeProfiled(within, around)} {others > most && describeColumnsShown(most, others)}
      </p>
    </section>
  );
}
