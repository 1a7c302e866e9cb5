import type { ReactNode } from 'react';
import { isShopfront } from '../../../engine/network/access';
import { AMONG_SHOPS_METRES } from '../../../engine/plan/among-shops';
import { categoriesOf } from '../../shared/city/categories';
import { scaledDistance } from '../../shared/city/distanceSteps';
import { useCity, useDistanceBy } from '../../shared/city/useCity';
import { useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Checkbox } from '../../shared/ui/fields';
import { type Blame, BlameNote } from './RuleCard';
import { editRules } from './useRules';

/** The two rules that need no more than a tick. */
export function StreetRules({ blame }: { blame: (key: string) => Blame }): ReactNode {
  const city = useCity();
  const { network } = city;
  const distance = useDistanceBy('distance');
  const { shopfronts, amongShops } = useScenarioField('rules');
  return (
    <div>
      {(shopfronts || !network.ways.every(isShopfront)) && (
        <Checkbox isSelected={shopfronts} onChange={(on) => editRules(() => ({ shopfronts: on }))}>
          <span title="Not a service road, path, roundabout or private way">
            Only on shopfront streets
          </span>
        </Checkbox>
      )}
      <BlameNote blame={blame('shopfronts')} />
      {(amongShops || categoriesOf(city).length > 0) && (
        <Checkbox isSelected={amongShops} onChange={(on) => editRules(() => ({ amongShops: on }))}>
          Only within {distance(scaledDistance(network, AMONG_SHOPS_METRES))} of a business
        </Checkbox>
      )}
      <BlameNote blame={blame('amongShops')} />
    </div>
  );
}

/** Takes up the warning that the best site has no business near it. */
export function KeepAmongShops(): ReactNode {
  const { ways } = useCity().network;
  return (
    <Button
      compact
      onPress={() => editRules(() => ({ amongShops: true, shopfronts: ways.some(isShopfront) }))}
    >
      Keep to streets with businesses
    </Button>
  );
}
