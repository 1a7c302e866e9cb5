import type { ReactNode } from 'react';
import { GOALS } from '../../../engine/goals';
import { isShopfront } from '../../../engine/network/access';
import { AMONG_SHOPS_METRES } from '../../../engine/rules/among-shops';
import { USUAL_RIVAL_GAP } from '../../../engine/trades/own-kind';
import { nounFor } from '../../../words/nouns';
import { categoriesOf } from '../../shared/city/categories';
import { scaledDistance } from '../../shared/city/distanceSteps';
import { useCity, useDistanceBy } from '../../shared/city/useCity';
import { useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Checkbox } from '../../shared/ui/fields';
import { type Blame, BlameNote } from './RuleCard';
import { editRules, useSetting } from './useRules';

/** The rules that need no more than a tick. A new scenario has those that suit its trade. */
export function StreetRules({ blame }: { blame: (key: string) => Blame }): ReactNode {
  const city = useCity();
  const { network } = city;
  const distance = useDistanceBy('distance');
  const { shopfronts, shoppingStreets, rivalGap, amongShops } = useScenarioField('rules');
  const trade = useScenarioField('trade');
  const goal = useScenarioField('goal');
  const gap = rivalGap || scaledDistance(network, USUAL_RIVAL_GAP);
  const setting = useSetting();
  return (
    <div>
      {GOALS[goal].keepsToShops && (shoppingStreets || categoriesOf(city).length > 0) && (
        <Checkbox
          isSelected={shoppingStreets}
          onChange={(on) => editRules(() => ({ shoppingStreets: on }))}
        >
          <span title="Where at least two businesses stand within a short walk">
            Only among shops
          </span>
        </Checkbox>
      )}
      {(shopfronts || !network.ways.every(isShopfront)) && (
        <Checkbox isSelected={shopfronts} onChange={(on) => editRules(() => ({ shopfronts: on }))}>
          <span title="Not a service road, path, roundabout or private way">
            Only on shopfront streets
          </span>
        </Checkbox>
      )}
      <BlameNote blame={blame('shopfronts')} />
      {(rivalGap > 0 || trade) && (
        <Checkbox
          isSelected={rivalGap > 0}
          onChange={(on) => editRules(() => ({ rivalGap: on ? gap : 0 }))}
        >
          At least {setting(gap)} from any other {trade ? nounFor(trade) : 'such store'}
        </Checkbox>
      )}
      <BlameNote blame={blame('rivalGap')} />
      {amongShops && (
        <Checkbox isSelected={amongShops} onChange={(on) => editRules(() => ({ amongShops: on }))}>
          Only within {distance(scaledDistance(network, AMONG_SHOPS_METRES))} of a business
        </Checkbox>
      )}
      <BlameNote blame={blame('amongShops')} />
    </div>
  );
}

/** Takes up the warning that the best site is not among shops. */
export function KeepAmongShops(): ReactNode {
  const { ways } = useCity().network;
  return (
    <Button
      compact
      onPress={() =>
        editRules(() => ({ shoppingStreets: true, shopfronts: ways.some(isShopfront) }))
      }
    >
      Keep to shopping streets
    </Button>
  );
}
