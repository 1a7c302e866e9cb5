import { memo, type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Solution } from '../../../engine/plan/types';
import { capitalised } from '../../../words/nouns';
import { aboutHeads, isRough } from '../../../words/people';
import { nearestStep, scaledDistance, useDistanceSteps } from '../../shared/city/distanceSteps';
import { useCity, useDistance } from '../../shared/city/useCity';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagIcon } from '../../shared/places/TagIcon';
import { taggedIds } from '../../shared/places/tags';
import { useScenario } from '../../shared/state/workspace';
import { formatCount, plural } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { Slider } from '../../shared/ui/Slider';
import { VirtualList } from '../../shared/ui/VirtualList';
import { usePlanView } from '../../shared/view/planView';
import { useCatchment, useSite } from '../../shared/view/useSite';

/** About ten minutes on foot. */
const FIRST_METRES = 800;

function Catchment({ solution }: { solution: Solution }): ReactNode {
  const { network } = useCity();
  const scenario = useScenario();
  const distance = useDistance();
  const steps = useDistanceSteps();
  const [radius, setRadius] = useState(
    scenario.reach ?? steps[nearestStep(steps, scaledDistance(network, FIRST_METRES))],
  );
  useEffect(() => usePlanView.setState({ catchment: radius }), [radius]);
  useEffect(() => () => usePlanView.setState({ catchment: null }), []);

  const catchment = useCatchment();
  const inside = useMemo(() => {
    const ids = new Set(catchment?.placeIds);
    return solution.places.filter(({ id }) => ids.has(id));
  }, [catchment, solution]);
  const { positive } = taggedIds(scenario);
  const positives = inside.filter(({ id }) => positive.has(id)).length;

  return (
    <>
      <Slider
        label="Distance by road"
        valueText={distance(radius)}
        maxValue={steps.length - 1}
        value={nearestStep(steps, radius)}
        onChange={(step) => setRadius(steps[step])}
      />
      {catchment && (
        <p className="small">
          {capitalised(aboutHeads(catchment.town, catchment.residents))} live on the yellow streets
          {isRough(catchment.town) && ', by a rough estimate'}.{' '}
          {solution.places.length > 0 &&
            `They hold ${formatCount(positives)} positive and ${plural(inside.length - positives, 'negative place')}.`}
        </p>
      )}
      {inside.length > 0 && (
        <VirtualList label="Places in the catchment" items={inside} mostRows={4.5}>
          {(place) => (
            <PlaceRow
              place={place}
              icon={<TagIcon tag={positive.has(place.id) ? 'positive' : 'negative'} />}
            />
          )}
        </VirtualList>
      )}
    </>
  );
}

export const CatchmentSection = memo(function CatchmentSection({
  solution,
}: {
  solution: Solution;
}): ReactNode {
  const rank = useSite()?.rank;
  return (
    <Section
      title={solution.together ? `Catchment of store ${rank}` : 'Catchment'}
      startsOpen={false}
    >
      <Catchment solution={solution} />
    </Section>
  );
});
