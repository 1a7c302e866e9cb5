import { Car, Footprints } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { forPeopleNearby, suggestTravel, withTravel } from '../../../engine/trades/travel';
import { type Travel, TRAVELS, USUAL_MINUTES } from '../../../engine/modes';
import { obstacleTo } from '../../../engine/travel/support';
import { BY_WAY, describeObstacle, describeTraffic, TRAVEL_NAMES } from '../../../words/travel';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Segmented, Select } from '../../shared/ui/choices';
import { Callout } from '../../shared/ui/feedback';
import { useFraming } from '../../shared/view/framing';

const OPTIONS = TRAVELS.map((value) => ({ value, label: TRAVEL_NAMES[value] }));
const TRAFFIC = [1, 1.25, 1.5, 2];

/** A mode that the city cannot support can still be pressed, and then says why not. */
export function TravelChoice(): ReactNode {
  const city = useCity();
  const [refusal, setRefusal] = useState<string | null>(null);
  const choose = (travel: Travel): void => {
    const obstacle = obstacleTo(city, travel);
    setRefusal(obstacle && describeObstacle(obstacle));
    if (obstacle) return;
    editScenario((scenario) => withTravel(scenario, travel, city));
    useFraming.setState({ next: 'survey' });
  };
  return (
    <>
      <Segmented
        label="Travel"
        options={OPTIONS}
        value={useScenarioField('travel')}
        onChange={choose}
      />
      {refusal && <Callout tone="warning">{refusal}</Callout>}
    </>
  );
}

export function TrafficChoice(): ReactNode {
  const traffic = useScenarioField('traffic');
  const levels = [...new Set([...TRAFFIC, traffic])].sort((a, b) => a - b);
  return (
    <Select
      className="inline-field"
      label="Traffic"
      value={traffic}
      options={levels.map((value) => ({ value, label: describeTraffic(value) }))}
      onChange={(chosen) => editScenario({ traffic: chosen })}
    />
  );
}

/** Takes up the mode that suits the trade, with the people and the minutes that go with it. */
export function SuggestedTravel(): ReactNode {
  const city = useCity();
  const trade = useScenarioField('trade');
  const travel = useScenarioField('travel');
  const suited = trade && suggestTravel(trade);
  if (!suited || suited === travel || obstacleTo(city, suited)) return null;
  const takeUp = (): void => {
    editScenario((scenario) => forPeopleNearby(scenario, suited, city));
    useFraming.setState({ next: 'visit' });
  };
  return (
    <Button
      compact
      className="suggested-travel"
      icon={suited === 'walk' ? Footprints : Car}
      onPress={takeUp}
    >
      For people within {USUAL_MINUTES[suited]} min {BY_WAY[suited]}
    </Button>
  );
}

export function ByDistance(): ReactNode {
  const city = useCity();
  return (
    <Button
      variant="primary"
      onPress={() => editScenario((scenario) => withTravel(scenario, 'distance', city))}
    >
      Search by distance
    </Button>
  );
}
