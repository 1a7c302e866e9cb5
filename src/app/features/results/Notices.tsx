import type { ReactNode } from 'react';
import type { PlanNotice } from '../../../engine/messages';
import { say } from '../../../words/say';
import { useFormatter } from '../../shared/state/formatter';
import { Callout } from '../../shared/ui/feedback';

/** These explain the influences, and stand with the reasons. */
export const INFLUENCE_NOTICES = [
  'equal-influences',
  'references-ignored',
  'influences-estimated',
  'members-disconnected',
];
const SHOWN_ELSEWHERE = [
  ...INFLUENCE_NOTICES,
  'nothing-tagged',
  'no-site-allowed',
  'allowed-cut-off',
  'fewer-sites',
  'residents-estimated',
  'only-tagged-rivals',
];

/** These say what the search did by itself, and nothing is wrong. */
const NOTES = ['too-few-businesses', 'search-widened', 'named-like-ours'];

/** Buttons that cure a warning with one click. */
export type Remedies = Record<
  'reach' | 'shoppingStreets' | 'demand' | 'half' | 'namesakes' | 'distance',
  ReactNode
>;

const CURED_BY: Partial<Record<PlanNotice['code'], keyof Remedies>> = {
  'negatives-outweigh': 'reach',
  'suggest-reach': 'reach',
  'off-shopping-streets': 'shoppingStreets',
  'named-like-ours': 'namesakes',
};

export const warningsAmong = (notices: PlanNotice[]): PlanNotice[] =>
  notices.filter(({ code }) => !SHOWN_ELSEWHERE.includes(code));

interface Props {
  notices: PlanNotice[];
  remedies: Remedies;
}

export function Notices({ notices, remedies }: Props): ReactNode {
  const shown = warningsAmong(notices);
  const formatter = useFormatter();

  return shown.map((notice) => (
    <Callout
      key={notice.code}
      tone={NOTES.includes(notice.code) ? 'info' : 'warning'}
      action={CURED_BY[notice.code] && remedies[CURED_BY[notice.code]!]}
    >
      {say(notice, formatter)}
    </Callout>
  ));
}
