import type { ReactNode } from 'react';
import { usualSizeOf } from '../../../engine/scenario/defaults';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { usualHalf } from '../../../engine/trades/goals';
import { caseless } from '../../../engine/text/fold';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { isFitted } from '../../shared/chain/useChain';
import { DistanceField } from '../../shared/city/DistanceField';
import { useCity, useDistance } from '../../shared/city/useCity';
import { editScenario, useScenario, useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Select } from '../../shared/ui/choices';
import { Callout } from '../../shared/ui/feedback';
import { NumberField } from '../../shared/ui/fields';

const USUAL = emptyScenario();

function FormatChoice(): ReactNode {
  const { formats, format: chosen = '' } = useScenario();
  const names = formats.map(({ format }) => format);
  const value = names.find((name) => caseless(name) === caseless(chosen)) ?? chosen;
  return (
    <Select
      label={CHAIN_CONTROLS.newFormat}
      value={value}
      options={Array.from(new Set([...names, value]), (name) => ({
        value: name,
        label: name || CHAIN_CONTROLS.noFormat,
      }))}
      onChange={(format) => editScenario({ format: format || undefined })}
    />
  );
}

/** The settings of Huff's model. */
export function PullFields(): ReactNode {
  const scenario = useScenario();
  const usual = usualSizeOf(scenario);
  const half = {
    label: 'A store’s pull halves every',
    value: useScenarioField('half'),
    onChange: (typed?: number) => editScenario({ half: typed || undefined }),
  };
  return (
    <>
      {isFitted(scenario) && <Callout>{CHAIN_CONTROLS.fitted}</Callout>}
      {useScenarioField('travel') === 'distance' ? (
        <DistanceField {...half} />
      ) : (
        <NumberField {...half} unit="min" minValue={0} maxValue={1e9} />
      )}
      {scenario.residents > 0 && (
        <NumberField
          label="Spent away from home"
          unit="%"
          hint={
            scenario.jobs === undefined
              ? 'This share of the demand starts from shops, offices, schools and stations.'
              : `This share of the demand is spread as the column “${scenario.jobs}” is.`
          }
          minValue={0}
          maxValue={100}
          value={100 * scenario.visitors}
          onChange={(percent = 0) => editScenario({ visitors: percent / 100 })}
        />
      )}
      <div className="row">
        <NumberField
          className="grow"
          label="New store’s size"
          placeholder={usual.toLocaleString('en')}
          minValue={0}
          maxValue={1e15}
          value={scenario.size}
          onChange={(size) => editScenario({ size: size || undefined })}
        />
        <NumberField
          className="grow"
          label="Usual size"
          placeholder={usual.toLocaleString('en')}
          minValue={0}
          maxValue={1e15}
          value={scenario.usualSize}
          onChange={(size) => editScenario({ usualSize: size || undefined })}
        />
      </div>
      <p className="field-hint">A store has the usual size, unless its card gives another.</p>
      {scenario.formats.length > 0 && <FormatChoice />}
      <NumberField
        label="Pull of elsewhere"
        hint="This is shopping at none of these stores, against 1 for a usual store next door."
        minValue={0}
        maxValue={1e15}
        formatOptions={{ maximumFractionDigits: 6 }}
        value={scenario.elsewhere}
        onChange={(elsewhere = USUAL.elsewhere) => editScenario({ elsewhere })}
      />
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
