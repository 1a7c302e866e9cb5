import { Pin, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { goalOf } from '../../../engine/goals';
import type { Position } from '../../../engine/network/types';
import type { Solution } from '../../../engine/solution/types';
import { aboutPeople } from '../../../words/people';
import { describeBreach, describePassedOver } from '../../../words/rules';
import { nameSite } from '../../../words/sites';
import { useCity, useDistance } from '../../shared/city/useCity';
import { describeGap, gapMeaning } from '../../shared/findings/gapWords';
import { inASentence } from '../../shared/findings/inASentence';
import { messageOf, useFormatter } from '../../shared/state/formatter';
import { useScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { Callout } from '../../shared/ui/feedback';
import { usePlanView, useTypedAddress } from '../../shared/view/planView';
import { useProbe } from '../../shared/view/useSite';
import { pinStore } from './pinning';
import { Sales } from './Sales';
import { useReasons } from './useReasons';

/** Nearer than this, the pin is taken to be on the street. */
const ON_STREET_METRES = 60;

const scrollIntoView = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'center' });

function Around({ solution, position }: { solution: Solution; position: Position }): ReactNode {
  const reasons = useReasons(solution, position);
  const distance = useDistance();
  return reasons && <p className="small">{inASentence(reasons, distance, solution.travel)}</p>;
}

export function ProbeResult({ solution }: { solution: Solution }): ReactNode {
  const { stores, pinned } = useScenario();
  const { geographic } = useCity().network;
  const distance = useDistance();
  const formatter = useFormatter();
  const probing = usePlanView((view) => view.probe !== null);
  const typed = useTypedAddress();
  const { data: assessment, error } = useProbe();
  if (!probing) return null;
  return (
    <div ref={scrollIntoView} className="section stack" role="group" aria-label="Tested address">
      <div className="row">
        <h3 className="section-heading grow">Tested address</h3>
        <IconButton
          compact
          label="Remove the test pin"
          icon={X}
          onPress={() => usePlanView.setState({ probe: null })}
        />
      </div>
      {error && <Callout tone="warning">{messageOf(error)}</Callout>}
      {assessment && (
        <>
          <div className="row" role="status">
            <span className="rank probe" aria-hidden>
              ?
            </span>
            <span className="grow">{typed ?? nameSite(assessment)}</span>
            <strong className="number">{describeGap(assessment, distance)}</strong>
          </div>
          {goalOf(solution).weighsPlaces && (
            <Around solution={solution} position={assessment.position} />
          )}
          {assessment.gain !== null && (
            <p className="small">
              A store here gains{' '}
              {aboutPeople(solution.demand, assessment.gain / solution.demand.each)}.
            </p>
          )}
          <Sales of="address" sites={[assessment]} />
          {assessment.brokenRules.length > 0 && (
            <Callout tone="warning">{describeBreach(assessment.brokenRules, formatter)}</Callout>
          )}
          <p className="muted small">
            {assessment.unmetDefaults.length > 0 &&
              `${describePassedOver(assessment.unmetDefaults, formatter)} `}
            {geographic &&
              assessment.joinDistance > ON_STREET_METRES &&
              `Scored at the nearest street, ${formatter.measured({ value: assessment.joinDistance, unit: 'metres' })} from the pin. `}
            Drag the pin to try others. {gapMeaning(solution)}
          </p>
          {stores > 1 && pinned.length < stores && (
            <Button
              compact
              icon={Pin}
              onPress={() => {
                pinStore(assessment);
                usePlanView.setState({ probe: null });
              }}
            >
              Pin a store here
            </Button>
          )}
        </>
      )}
    </div>
  );
}
