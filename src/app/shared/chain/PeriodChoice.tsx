import type { ReactNode } from 'react';
import { PERIODS } from '../../../engine/scenario/scenario';
import { PERIOD_NAMES } from '../../../words/sales';
import { editScenario, useScenarioField } from '../state/workspace';
import { Select } from '../ui/choices';

const OPTIONS = PERIODS.map((value) => ({ value, label: PERIOD_NAMES[value] }));

interface Props {
  field: 'salesPeriod' | 'rentPeriod';
  label: string;
  hint?: string;
}

export function PeriodChoice({ field, ...frame }: Props): ReactNode {
  return (
    <Select
      {...frame}
      options={OPTIONS}
      value={useScenarioField(field)}
      onChange={(period) => editScenario({ [field]: period })}
    />
  );
}
