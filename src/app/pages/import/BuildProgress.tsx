import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { sayImport } from '../../../words/importing/say';
import { useFormatter } from '../../shared/state/formatter';
import { Button } from '../../shared/ui/Button';
import { Progress } from '../../shared/ui/feedback';
import { backToFiles, type Running } from './building';
import { PageHeading } from './PageHeading';

export function BuildProgress({ stages, fraction }: Running): ReactNode {
  const formatter = useFormatter();
  const names = stages.map((each) => sayImport(each, formatter));
  const stage = names.at(-1) ?? 'Starting';
  return (
    <div className="build-progress stack">
      <PageHeading>Building the city</PageHeading>
      <ol className="plain-list stack" aria-label="Finished stages">
        {names.slice(0, -1).map((done) => (
          <li key={done} className="row">
            <Check />
            <span className="truncate">{done}</span>
          </li>
        ))}
      </ol>
      <Progress label={`${stage}…`} fraction={fraction || undefined} />
      <p className="visually-hidden" role="status">
        {stage}
      </p>
      <div className="row">
        <p className="muted small grow">Nothing is stored until you have seen the report.</p>
        <Button onPress={backToFiles}>Cancel</Button>
      </div>
    </div>
  );
}
