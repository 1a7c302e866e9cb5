import type { ReactNode } from 'react';
import type { Scenario } from '../../../engine/scenario/scenario';
import { Checkbox } from '../../shared/ui/fields';
import { CONFIDENTIAL, confidentialIn, type ConfidentialKind } from './confidential';

interface Props {
  scenarios: Scenario[];
  included: ConfidentialKind[];
  onChange: (included: ConfidentialKind[]) => void;
}

/** A box to tick for each kind of confidential figure that the scenarios hold. */
export function ConfidentialChoice({ scenarios, included, onChange }: Props): ReactNode {
  return confidentialIn(scenarios).map((kind) => (
    <div key={kind}>
      <Checkbox
        isSelected={included.includes(kind)}
        onChange={(chosen) =>
          onChange(chosen ? [...included, kind] : included.filter((other) => other !== kind))
        }
      >
        {CONFIDENTIAL[kind].label}
      </Checkbox>
      <p className="field-hint">{CONFIDENTIAL[kind].hint}</p>
    </div>
  ));
}
