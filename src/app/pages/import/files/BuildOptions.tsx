import type { ReactNode } from 'react';
import { DEFAULT_JOIN_DISTANCE } from '../../../../engine/city/build';
import type { City } from '../../../../engine/city/types';
import { METRES_IN_FOOT } from '../../../../words/formatters';
import { LONGEST_NAME } from '../../../features/library/keepCity';
import { useFormatter } from '../../../shared/state/formatter';
import { Checkbox, NumberField, TextField } from '../../../shared/ui/fields';
import { useDraft } from '../draft';
import { withRole } from '../request';

export function BuildOptions({ adding, city }: { adding: boolean; city?: City }): ReactNode {
  const { entries, name, suggestedName, joinLimit, habits } = useDraft();
  const hasCheckins = withRole(entries, 'checkins').length > 0;
  const hasProfiles = withRole(entries, 'profiles').length > 0;
  const { units } = useFormatter();
  const onPlane = city?.network.geographic === false;
  const [unit, size] = onPlane
    ? ['units', 1]
    : units === 'metric'
      ? ['m', 1]
      : ['ft', METRES_IN_FOOT];
  return (
    <div className="stack import-block build-options">
      {!adding && (
        <TextField
          label="Name of the town"
          placeholder={suggestedName}
          maxLength={LONGEST_NAME}
          value={name}
          onChange={(typed) => useDraft.setState({ name: typed })}
        />
      )}
      <NumberField
        label="Join limit"
        hint="A place farther than this from any street is left out."
        unit={unit}
        placeholder={String(Math.round(DEFAULT_JOIN_DISTANCE / size))}
        minValue={0}
        value={joinLimit && joinLimit / size}
        onChange={(typed) => useDraft.setState({ joinLimit: typed && typed * size })}
      />
      {hasCheckins && (
        <div>
          <Checkbox
            isSelected={habits || !hasProfiles}
            isDisabled={!hasProfiles}
            onChange={(chosen) => useDraft.setState({ habits: chosen })}
          >
            Add habits from the check-ins
          </Checkbox>
          <p className="field-hint">
            When customers go out, and to what kinds of place.{' '}
            {hasProfiles
              ? 'It helps where profiles say little.'
              : 'Without profiles, habits are always used.'}
          </p>
        </div>
      )}
    </div>
  );
}
