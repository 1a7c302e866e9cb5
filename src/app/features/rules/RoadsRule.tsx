import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { oncePer } from '../../../engine/lazy';
import { hasFrontage, type Network, ROAD_KINDS } from '../../../engine/network/types';
import { useCity } from '../../shared/city/useCity';
import { ROAD_NAMES } from '../../shared/scenario/describeRules';
import { useScenarioField } from '../../shared/state/workspace';
import { Checkbox } from '../../shared/ui/fields';
import { type Blame, RuleCard } from './RuleCard';
import { editRules } from './useRules';

/** The kinds of road on which a store could stand in this city, the largest first. */
export const roadKindsOf = oncePer(({ ways }: Network) =>
  ROAD_KINDS.filter((kind) => ways.some((way) => way.kind === kind && hasFrontage(way))),
);

/** Starts without the kinds that no storefront faces. */
export function addRoadsRule(network: Network): void {
  editRules(() => ({
    roadKinds: roadKindsOf(network).filter((kind) => kind !== 'service' && kind !== 'path'),
  }));
}

export function RoadsRule({ blame }: { blame: Blame }): ReactNode {
  const kinds = roadKindsOf(useCity().network);
  const { roadKinds } = useScenarioField('rules');
  if (!roadKinds) return null;
  return (
    <RuleCard
      title="Kinds of road"
      icon={<Route className="muted" />}
      blame={blame}
      onRemove={() => editRules(() => ({ roadKinds: undefined }))}
    >
      <div>
        {kinds.map((kind) => (
          <Checkbox
            key={kind}
            isSelected={roadKinds.includes(kind)}
            onChange={(allowed) =>
              editRules(() => ({
                roadKinds: kinds.filter((other) =>
                  other === kind ? allowed : roadKinds.includes(other),
                ),
              }))
            }
          >
            {ROAD_NAMES[kind]}
          </Checkbox>
        ))}
      </div>
    </RuleCard>
  );
}
