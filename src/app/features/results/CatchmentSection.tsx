import { lazy, memo, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import type { Catchment as Answer } from '../../../engine/questions/types';
import type { Solution } from '../../../engine/solution/types';
import { unitIn } from '../../../engine/modes';
import { capitalised } from '../../../words/nouns';
import { aboutPeople, formatPeople, peopleLabel } from '../../../words/people';
import { BY_WAY, MEASURES } from '../../../words/travel';
import { nearestStep, useDistanceSteps, usualRadius } from '../../shared/city/distanceSteps';
import { useCity, useDistance } from '../../shared/city/useCity';
import { bandColour, bandsUpTo, nameBand } from '../../shared/findings/bands';
import { PALETTES } from '../../shared/map/palette';
import { PlaceRow } from '../../shared/places/PlaceRow';
import { TagIcon } from '../../shared/places/TagIcon';
import { taggedIds } from '../../../engine/scenario/tags';
import { useAnswer } from '../../shared/solver/queries';
import { useSettings, useTheme } from '../../shared/state/settings';
import { useScenario } from '../../shared/state/workspace';
import { ResidentsOffer } from '../../shared/towns/ResidentsOffer';
import { formatCount, plural } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { Slider } from '../../shared/ui/Slider';
import { VirtualList } from '../../shared/ui/VirtualList';
import { usePlanView } from '../../shared/view/planView';
import { useCatchment, useSite } from '../../shared/view/useSite';

const ProfileTable = lazy(async () => ({
  default: (await import('../../shared/findings/ProfileTable')).ProfileTable,
}));

function Bands({ catchment: { bands, town } }: { catchment: Answer }): ReactNode {
  const distance = useDistance();
  const limits = bands.map(({ limit }) => limit);
  const palette = PALETTES[useTheme()];
  return (
    <table className="bands small" aria-label="Residents in each band">
      <thead>
        <tr className="muted">
          <th>Band</th>
          <th>{peopleLabel(town)}</th>
        </tr>
      </thead>
      <tbody>
        {bands.map(({ limit, residents }, at) => (
          <tr key={limit}>
            <th scope="row">
              <span
                className="band-swatch"
                style={{ background: bandColour(palette, at, bands.length) }}
              />
              {nameBand(limits, at, distance)}
            </th>
            <td className="number">{formatPeople(town, residents)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Out to the same distance as the bands above it. */
function WhoLivesThere({ catchment }: { catchment: Answer }): ReactNode {
  const site = useSite();
  const limit = catchment.bands.at(-1)!.limit;
  const { data: profile } = useAnswer('profile', site ? [[site.position], limit] : null);
  return <Suspense>{profile && <ProfileTable profile={profile} />}</Suspense>;
}

function Catchment({ solution }: { solution: Solution }): ReactNode {
  const { network, residents } = useCity();
  const scenario = useScenario();
  const distance = useDistance();
  const steps = useDistanceSteps();
  const units = useSettings((settings) => settings.units);
  const { travel } = scenario;

  const [chosen, choose] = useState<number>();
  const radius = chosen ?? scenario.reach ?? usualRadius(network, travel, units);
  const unit = unitIn(network, travel);
  useEffect(
    () => usePlanView.setState({ catchment: bandsUpTo(radius, unit, units) }),
    [radius, unit, units],
  );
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
        label={capitalised(MEASURES[travel])}
        valueText={distance(radius)}
        maxValue={steps.length - 1}
        value={nearestStep(steps, radius)}
        onChange={(step) => choose(steps[step])}
      />
      {catchment && (
        <p className="small">
          {capitalised(
            aboutPeople(
              catchment.town,
              catchment.bands.reduce((sum, band) => sum + band.residents, 0),
            ),
          )}{' '}
          live within {distance(catchment.bands.at(-1)!.limit)} {BY_WAY[travel]}.{' '}
          {solution.places.length > 0 &&
            `It holds ${formatCount(positives)} positive and ${plural(inside.length - positives, 'negative place')}.`}
        </p>
      )}
      {catchment && <Bands catchment={catchment} />}
      {catchment && residents?.columns && <WhoLivesThere catchment={catchment} />}
      {scenario.residents === 0 && <ResidentsOffer />}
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
      remembers="catchment"
    >
      <Catchment solution={solution} />
    </Section>
  );
});
