import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeBreach } from '../../../engine/notice';
import { useCity, useDistance } from '../../shared/city/useCity';
import { usePlanView } from '../../shared/view/planView';
import { IconButton } from '../../shared/ui/Button';
import { Callout } from '../../shared/ui/feedback';
import { formatCorner, formatDistance } from '../../shared/ui/format';
import { useSettings } from '../../shared/state/settings';
import { describeGap, gapMeaning } from '../../shared/findings/gapWords';
import { useProbe } from '../../shared/view/useSite';

/** Nearer than this, the pin is taken to be on the street. */
const ON_STREET_METRES = 60;

const scrollIntoView = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'center' });

export function ProbeResult(): ReactNode {
  const { geographic } = useCity().network;
  const units = useSettings((settings) => settings.units);
  const distance = useDistance();
  const probing = usePlanView((view) => view.probe !== null);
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
      {error && <Callout tone="warning">{error.message}</Callout>}
      {assessment && (
        <>
          <div className="row" role="status">
            <span className="rank probe" aria-hidden>
              ?
            </span>
            <span className="grow">{formatCorner(assessment)}</span>
            <strong className="number">{describeGap(assessment, distance)}</strong>
          </div>
          {assessment.brokenRules.length > 0 && (
            <Callout tone="warning">{describeBreach(assessment.brokenRules)}</Callout>
          )}
          <p className="muted small">
            {geographic &&
              assessment.joinDistance > ON_STREET_METRES &&
              `Scored at the nearest street, ${formatDistance(assessment.joinDistance, 'metres', units)} from the pin. `}
            Drag the pin to try others. {gapMeaning([assessment])}
          </p>
        </>
      )}
    </div>
  );
}
