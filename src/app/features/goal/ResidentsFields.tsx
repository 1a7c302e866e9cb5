import { lazy, type ReactNode, Suspense } from 'react';
import { GOALS } from '../../../engine/goals';
import { totalOf } from '../../../engine/residents/estimate';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { ResidentsOffer } from '../../shared/towns/ResidentsOffer';
import { Button } from '../../shared/ui/Button';
import { Checkbox, NumberField } from '../../shared/ui/fields';
import { formatCount } from '../../shared/ui/format';

const SegmentFields = lazy(() => import('./SegmentFields'));

const countResidents = (counted: boolean): void => editScenario({ residents: counted ? 1 : 0 });

export function ResidentsFields(): ReactNode {
  const { residents } = useCity();
  const influence = useScenarioField('residents');
  const population = useScenarioField('population');
  const goal = useScenarioField('goal');
  const hasSegment = useScenarioField('segment').length > 0;
  const hasJobs = useScenarioField('jobs') !== undefined;
  const counted = residents && Math.round(totalOf(residents));
  return (
    <>
      <div>
        <Checkbox isSelected={influence > 0} onChange={countResidents}>
          Count the residents
        </Checkbox>
        <p className="field-hint">
          {counted === null ? (
            <>
              They are a rough estimate from the map. For real counts,{' '}
              <a href="#/import/add">add a file of residents</a>.
            </>
          ) : (
            `${formatCount(counted)} people, ${residents?.modelled ? 'modelled from a census and buildings' : 'from the city’s file of residents'}.`
          )}
        </p>
      </div>
      <ResidentsOffer />
      {influence > 0 && counted === null && (
        <NumberField
          label="Population on this map"
          placeholder="Type it to see people, not shares"
          minValue={1}
          maxValue={1e10}
          formatOptions={{ maximumFractionDigits: 0 }}
          value={population}
          onChange={(typed) => editScenario({ population: typed })}
        />
      )}
      {influence > 0 && (residents?.columns || hasSegment || hasJobs) && (
        <Suspense>
          <SegmentFields hasVisitors={GOALS[goal].usesPull} />
        </Suspense>
      )}
      {influence > 0 && (GOALS[goal].weighsPlaces || influence !== 1) && (
        <NumberField
          label={hasSegment ? 'Influence of one unit of the segment' : 'Influence of one resident'}
          minValue={0}
          maxValue={1e15}
          value={influence}
          onChange={(typed = 1) => editScenario({ residents: typed })}
        />
      )}
    </>
  );
}

export function CountResidents(): ReactNode {
  return (
    <Button variant="primary" onPress={() => countResidents(true)}>
      Count the residents
    </Button>
  );
}
