import type { ReactNode } from 'react';
import { spacingOf } from '../../../engine/scenario/defaults';
import { DistanceField } from '../../shared/city/DistanceField';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';

export function SpacingField(): ReactNode {
  return (
    <DistanceField
      label="New stores at least this far apart"
      value={spacingOf({ spacing: useScenarioField('spacing') }, useCity().network)}
      onChange={(spacing) => editScenario({ spacing })}
    />
  );
}
