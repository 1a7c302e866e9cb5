import type { KeyboardEvent, ReactNode } from 'react';
import { useDistance } from '../../shared/city/useCity';
import { describeGap } from '../../shared/findings/gapWords';
import { useMap } from '../../shared/map/context';
import { useMapEvent } from '../../shared/map/hooks';
import { MapMarker } from '../../shared/map/MapMarker';
import { Pin } from '../../shared/map/Pin';
import { revealPoint, usePlanView } from '../../shared/view/planView';
import { useProbe, useSite } from '../../shared/view/useSite';

const STEP_PIXELS = 12;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function ProbePin(): ReactNode {
  const { map, projection } = useMap();
  const probe = usePlanView((view) => view.probe);
  const assessment = useProbe().data;
  const distance = useDistance();
  const site = useSite();
  // On a phone the sheet rises to show the answer, and the map shrinks.
  useMapEvent('resize', () => probe && revealPoint(probe));
  if (!probe || !site) return null;

  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    // The map would pan as well.
    event.stopPropagation();
    const { x, y } = map.project(projection.toMap(probe.x, probe.y));
    const moved = map.unproject([x + arrow[0] * STEP_PIXELS, y + arrow[1] * STEP_PIXELS]);
    usePlanView.setState({ probe: projection.fromMap(moved.lng, moved.lat) });
  };

  return (
    <MapMarker
      at={probe}
      anchor="bottom"
      height={150}
      onDrag={(to) => usePlanView.setState({ probe: to })}
    >
      <Pin
        kind="probe"
        role="button"
        tabIndex={0}
        aria-label="Tested address. Drag it, or move it with the arrow keys."
        onKeyDownCapture={nudge}
      >
        ?
      </Pin>
      {assessment && (
        <div className="place-tip card small" aria-hidden>
          <strong>{describeGap(assessment, distance)}</strong>
        </div>
      )}
    </MapMarker>
  );
}
