import type { ReactNode } from 'react';
import { IN_A_REPORT } from '../../../../words/disclosure';
import { type Disclosure, secretsOf } from '../../../shared/findings/disclosure';
import type { Findings } from '../../../shared/findings/findings';
import { Checkbox } from '../../../shared/ui/fields';

interface Props {
  findings: Findings[];
  value: Disclosure;
  onChange: (disclosure: Disclosure) => void;
}

/** A box for each kind of figure about sales that the document could hold. */
export function DisclosureChoice({ findings, value, onChange }: Props): ReactNode {
  const kinds = (['forecasts', 'sales'] as const).filter((kind) =>
    findings.some((each) => secretsOf(each)[kind]),
  );
  if (kinds.length === 0) return null;
  return (
    <div className="export-fields">
      {kinds.map((kind) => (
        <div key={kind}>
          <Checkbox isSelected={value[kind]} onChange={(on) => onChange({ ...value, [kind]: on })}>
            {IN_A_REPORT[kind].label}
          </Checkbox>
          <p className="field-hint">{IN_A_REPORT[kind].hint}</p>
        </div>
      ))}
    </div>
  );
}
