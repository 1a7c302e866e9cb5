import type { ReactNode } from 'react';
import type { PlanNotice } from '../../../engine/messages';
import { say } from '../../../words/say';
import { useVoice } from '../../shared/state/voice';
import { Callout } from '../../shared/ui/feedback';

/** These explain the influences, and stand with the reasons. */
export const INFLUENCE_NOTICES = ['equal-influences', 'references-ignored', 'influences-estimated'];
const SHOWN_ELSEWHERE = [...INFLUENCE_NOTICES, 'nothing-tagged', 'no-site-allowed', 'fewer-sites'];
const HELPED_BY_REACH = ['negatives-outweigh', 'suggest-reach'];

export const warningsAmong = (notices: PlanNotice[]): PlanNotice[] =>
  notices.filter(({ code }) => !SHOWN_ELSEWHERE.includes(code));

interface Props {
  notices: PlanNotice[];
  reachRemedy: ReactNode;
}

export function Notices({ notices, reachRemedy }: Props): ReactNode {
  const shown = warningsAmong(notices);
  const voice = useVoice();
  const last = shown.findLast(({ code }) => HELPED_BY_REACH.includes(code));
  return shown.map((notice) => (
    <Callout key={notice.code} tone="warning" action={notice === last && reachRemedy}>
      {say(notice, voice)}
    </Callout>
  ));
}
