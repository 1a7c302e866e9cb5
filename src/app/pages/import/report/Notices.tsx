import type { ReactNode } from 'react';
import type { Notice } from '../../../../engine/notice';
import { Button } from '../../../shared/ui/Button';
import { Callout } from '../../../shared/ui/feedback';
import { startBuild } from '../building';
import { editEntry, useDraft } from '../draft';
import { withRole } from '../request';
import { withoutFlags } from '../../../shared/importing/wording';

/** What the user can have done about a notice, by its code. */
const REMEDIES: Record<string, { label: string; apply: () => void }> = {
  'crossings-found': {
    label: 'Join them and build again',
    apply: () =>
      editEntry(withRole(useDraft.getState().entries, 'roads')[0].id, { joinCrossings: true }),
  },
  'thin-profiles': {
    label: 'Add habits and build again',
    apply: () => useDraft.setState({ habits: true }),
  },
};

/** Notices that change what the results are worth. */
const WARNINGS = [
  'one-shop',
  'no-customers',
  'few-customers',
  'no-profile-matched',
  'venues-unknown',
  'no-attributes',
  'date-order',
  ...Object.keys(REMEDIES),
];

const isWarning = ({ code }: Notice): boolean => WARNINGS.includes(code);

export function Notices({ notices, baseId }: { notices: Notice[]; baseId?: string }): ReactNode {
  if (notices.length === 0) return null;
  const remedy = (code: string): ReactNode => {
    const rebuild = (): void => {
      REMEDIES[code].apply();
      void startBuild(baseId);
    };
    return (
      code in REMEDIES && (
        <Button compact onPress={rebuild}>
          {REMEDIES[code].label}
        </Button>
      )
    );
  };
  return (
    <div className="stack import-block">
      <h3>Worth knowing</h3>
      {notices.filter(isWarning).map(({ code, message }, index) => (
        <Callout key={index} tone="warning" action={remedy(code)}>
          {withoutFlags(message)}
        </Callout>
      ))}
      <ul className="report-lines muted">
        {notices
          .filter((notice) => !isWarning(notice))
          .map(({ message }, index) => (
            <li key={index}>{withoutFlags(message)}</li>
          ))}
      </ul>
    </div>
  );
}
