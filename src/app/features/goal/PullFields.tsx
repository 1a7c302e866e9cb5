import type { ReactNode } from 'react';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { usualHalf } from '../../../engine/trades/goals';
import { DistanceField } from '../../shared/city/DistanceField';
import { useCity, useDistance } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { NumberField } from '../../shared/ui/fields';

const USUAL = emptyScenario();

/** The three numbers of Huff's model. */
export function PullFields(): ReactNode {
  const half = {
    label: 'A store’s pull halves every',
    value: useScenarioField('half'),
    onChange: (typed?: number) => editScenario({ half: typed || undefined }),
  };
  return (
    <>
      {useScenarioField('travel') === 'distance' ? (
        <DistanceField {...half} />
      ) : (
        <NumberField {...half} unit="min" minValue={0} maxValue={1e9} />
      )}

      <div className="row">
        <NumberField
          className="grow"
          label="New store’s size"
          minValue={0}
          maxValue={1e15}
          value={useScenarioField('size')}
          onChange={(size) => editScenario({ size: size || USUAL.size })}
        />
        <NumberField
          className="grow"
          label="Pull of elsewhere"
          minValue={0}
          maxValue={1e15}
          formatOptions={{ maximumFractionDigits: 4 }}
          value={useScenarioField('elsewhere')}
          onChange={(elsewhere = USUAL.elsewhere) => editScenario({ elsewhere })}
        />
      </div>
      <p className="field-hint">
        Other stores are as large, unless their cards say otherwise. Elsewhere is shopping at none
        of them, against 1 for a store next door.
      </p>
    </>
  );
}

export function SuggestedHalf(): ReactNode {
  const half = usualHalf(useCity(), useScenarioField('travel'));
  return (
    <Button variant="primary" onPress={() => editScenario({ half })}>
      Halve it every {useDistance()(half)}
    </Button>
  );
}
