import type { ReactNode } from 'react';
import type { ImportNotice } from '../../../../importers/build/messages';
import { sayImport } from '../../../../words/importing/say';
import { useFormatter } from '../../../shared/state/formatter';
import { Button } from '../../../shared/ui/Button';
import { Callout } from '../../../shared/ui/feedback';
import { startBuild } from '../building';
import { editEntry, useDraft } from '../draft';
import { withRole } from '../request';

type Code = ImportNotice['code'];

/** The remedy that is offered for a notice, by its code. */
const REMEDIES: Partial<Record<Code, { label: string; apply: () => void }>> = {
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
const WARNINGS: Code[] = [
  'one-shop',
  'no-customers',
  'few-customers',
  'no-profile-matched',
  'venues-unknown',
  'no-attributes',
  'date-order',
  'towns-unchecked',
  'columns-passed-over',
  'column-guessed',
  'system-unstated',
  'datum-unknown',
  'counts-withheld',
  'times-missing',
  'stores-untagged',
  'stores-beside',
  'none-ours',
  'currencies-mixed',
  'sales-cover-months',
];

/** So does every notice that names stores for their figures. */
const isWarning = (notice: ImportNotice): boolean =>
  WARNINGS.includes(notice.code) || notice.code in REMEDIES || 'stores' in notice;

export function Notices({
  notices,
  baseId,
}: {
  notices: ImportNotice[];
  baseId?: string;
}): ReactNode {
  const formatter = useFormatter();
  if (notices.length === 0) return null;
  const remedy = (code: Code): ReactNode => {
    const offered = REMEDIES[code];
    const rebuild = (): void => {
      offered!.apply();
      void startBuild(baseId);
    };
    return (
      offered && (
        <Button compact onPress={rebuild}>
          {offered.label}
        </Button>
      )
    );
  };
  return (
    <div className="stack import-block">
      <h3>Worth knowing</h3>
      {notices.filter(isWarning).map((notice, index) => (
        <Callout key={index} tone="warning" action={remedy(notice.code)}>
          {sayImport(notice, formatter)}
        </Callout>
      ))}
      <ul className="report-lines muted">
        {notices
          .filter((notice) => !isWarning(notice))
          .map((notice, index) => (
            <li key={index}>{sayImport(notice, formatter)}</li>
          ))}
      </ul>
    </div>
  );
}
