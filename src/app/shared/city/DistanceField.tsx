import type { ReactNode } from 'react';
import { METRES_IN_FOOT } from '../../../words/formatters';
import { useSettings } from '../state/settings';
import { NumberField, type NumberProps } from '../ui/fields';
import { useCity } from './useCity';

/** A distance typed in the user's units. `value` is in the network's unit. */
export function DistanceField({ value, onChange, ...props }: NumberProps): ReactNode {
  const metres = useCity().network.unit === 'metres';
  const feet = useSettings((settings) => settings.units === 'imperial') && metres;
  const scale = feet ? METRES_IN_FOOT : 1;
  return (
    <NumberField
      minValue={0}
      maxValue={1e9}
      {...props}
      unit={feet ? 'ft' : metres ? 'm' : 'units'}
      formatOptions={{ maximumFractionDigits: metres ? 0 : 6 }}
      value={value === undefined ? undefined : value / scale}
      onChange={(typed) => onChange(typed === undefined ? undefined : typed * scale)}
    />
  );
}
