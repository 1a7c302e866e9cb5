import type { ReactNode } from 'react';
import type { Rules } from '../../../engine/scenario/scenario';
import { filtersZones, zonePasses } from '../../../engine/scenario/zones';
import { caseless } from '../../../engine/text/fold';
import { formatRent, RENT_FORMAT } from '../../shared/scenario/describeRules';
import { useScenarioField } from '../../shared/state/workspace';
import { Checkbox, NumberField } from '../../shared/ui/fields';
import { formatCount, plural } from '../../shared/ui/format';
import { type Blame, RuleCard, Swatch } from './RuleCard';
import { editRules } from './useRules';

function MaximumRent({ rules: { zones, maxRent } }: { rules: Rules }): ReactNode {
  const rents = zones.flatMap(({ rent }) => rent ?? []).sort((a, b) => a - b);
  if (rents.length === 0 && maxRent === undefined) return null;
  return (
    <NumberField
      label="Maximum rent"
      formatOptions={RENT_FORMAT}
      placeholder="No limit"
      hint={
        rents.length > 0
          ? `Rents run from ${formatRent(rents[0])} to ${formatRent(rents.at(-1)!)}.`
          : undefined
      }
      minValue={0}
      maxValue={1e15}
      value={maxRent}
      onChange={(typed) => editRules(() => ({ maxRent: typed }))}
    />
  );
}

function AllowedUses({ rules: { zones, uses } }: { rules: Rules }): ReactNode {
  const known = [...new Set(zones.flatMap(({ use }) => use ?? []))].sort();
  if (known.length === 0) return null;
  const isAllowed = (use: string): boolean => uses?.map(caseless).includes(caseless(use)) ?? true;
  const allow = (changed: string, allowed: boolean): void => {
    const next = known.filter((use) => (use === changed ? allowed : isAllowed(use)));
    editRules(() => ({ uses: next.length === known.length ? undefined : next }));
  };
  return (
    <div className="field" role="group" aria-label="Allowed uses">
      <span className="field-label">Allowed uses</span>
      <div className="rule-uses">
        {known.map((use) => (
          <Checkbox key={use} isSelected={isAllowed(use)} onChange={(next) => allow(use, next)}>
            <span className="truncate">{use}</span>
          </Checkbox>
        ))}
      </div>
    </div>
  );
}

export function ZonesRule({ blame }: { blame: Blame }): ReactNode {
  const rules = useScenarioField('rules');
  const { zones } = rules;
  if (zones.length === 0 && !filtersZones(rules)) return null;
  const passing = zones.filter((zone) => zonePasses(zone, rules)).length;
  return (
    <RuleCard
      title="Zones"
      icon={<Swatch of="zones" />}
      blame={blame}
      onRemove={() => editRules(() => ({ zones: [], maxRent: undefined, uses: undefined }))}
    >
      <MaximumRent rules={rules} />
      <AllowedUses rules={rules} />
      <p className="muted small">
        {filtersZones(rules)
          ? `Sites must lie in ${formatCount(passing)} of ${plural(zones.length, 'zone')}, shaded on the map.`
          : `${plural(zones.length, 'zone')}. Zones bar no site until you limit the rent or the use.`}
      </p>
    </RuleCard>
  );
}
