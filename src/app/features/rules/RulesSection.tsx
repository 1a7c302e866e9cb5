import './rules.css';
import { memo, type ReactNode } from 'react';
import { AREA_KINDS } from '../../shared/scenario/areas';
import { describeRules, marksStreets, rulesInForce } from '../../shared/scenario/describeRules';
import { useSolution } from '../../shared/solver/queries';
import { useScenarioField, useWorkspace } from '../../shared/state/workspace';
import { Checkbox } from '../../shared/ui/fields';
import { plural } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { usePlanView } from '../../shared/view/planView';
import { AddRuleMenu } from './AddRuleMenu';
import { AreasRule } from './AreasRule';
import { DistanceRule } from './DistanceRule';
import { RoadsRule } from './RoadsRule';
import { type Blame, Swatch } from './RuleCard';
import { StreetRules } from './StreetRules';
import { ZonesRule } from './ZonesRule';

export const RulesSection = memo(function RulesSection(): ReactNode {
  const rules = useScenarioField('rules');
  const activeId = useWorkspace((workspace) => workspace.activeId);
  const blocking =
    useSolution().data?.notices.find((notice) => notice.code === 'no-site-allowed')?.rules ?? [];
  const showAllowed = usePlanView((view) => view.showAllowed);
  const listed = describeRules(rulesInForce({ rules, goal: useScenarioField('goal') }), String);
  const blame = (key: string): Blame => {
    if (!blocking.some((rule) => rule.key === key)) return;
    return blocking.length > 1
      ? 'One of the rules that leave no site.'
      : 'No street keeps this rule.';
  };
  const count = listed.length > 0 ? plural(listed.length, 'rule') : 'None';
  return (
    <Section key={activeId} title="Rules" summary={blocking.length > 0 ? 'No site allowed' : count}>
      {listed.length + rules.zones.length === 0 && (
        <p className="muted small">
          Limit where the store may stand: by area, rent, kind of road, or distance from places such
          as schools.
        </p>
      )}
      <StreetRules blame={blame} />
      {AREA_KINDS.map((kind) => (
        <AreasRule key={kind} kind={kind} blame={blame(kind)} />
      ))}
      {rules.distances.map((_, index) => (
        <DistanceRule key={index} index={index} blame={blame(`distances.${index}`)} />
      ))}
      <RoadsRule blame={blame('roadKinds')} />
      <ZonesRule blame={blame('zones')} />
      <AddRuleMenu />
      {marksStreets(rules) && (
        <Checkbox
          isSelected={showAllowed}
          onChange={(shown) => usePlanView.setState({ showAllowed: shown })}
        >
          <span className="grow">Show the allowed streets</span>
          <Swatch of="allowed" />
        </Checkbox>
      )}
    </Section>
  );
});
