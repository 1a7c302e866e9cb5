import type { ReactNode } from 'react';
import { pointAt } from '../../../../engine/network/geometry';
import { useMap } from '../../../shared/map/context';
import { useMapReading } from '../../../shared/map/hooks';
import { MapMarker } from '../../../shared/map/MapMarker';
import {
  edgeStanding,
  type Moment,
  nodeStanding,
  STANDING_WORDS,
  useLitNode,
  useSubject,
} from '../lesson/moment';

/** It keeps to the side of the road away from the best site's pin, and slides to stay on the map. */
function RoadLabel({ moment, edge }: { moment: Moment; edge: number }): ReactNode {
  const { map, city, projection } = useMap();
  const at = pointAt(city.network, { edge, offset: city.network.edgeLength[edge] / 2 });
  const percentAcross = useMapReading(() => {
    const { x } = map.project(projection.toMap(at.x, at.y));
    return Math.round((100 * x) / (map.getContainer().clientWidth || 1));
  });
  const isAbove = moment.best !== null && pointAt(city.network, moment.best).y < at.y;
  return (
    <MapMarker at={at} height={2}>
      <span className="learn-road-stem" data-above={isAbove}>
        <span
          className="learn-road-label"
          style={{ translate: `${-Math.max(5, Math.min(95, percentAcross))}%` }}
        >
          {moment.run.names.edge(edge)} · {STANDING_WORDS[edgeStanding(moment, edge)]}
        </span>
      </span>
    </MapMarker>
  );
}

/** Names the road in question. The area and the best score stand in a corner, where they cover nothing. */
export function StepLabels({ moment }: { moment: Moment }): ReactNode {
  const { run, best, finished } = moment;
  const lit = useLitNode(moment);
  const edge = useSubject(moment)?.edge ?? null;
  return (
    <>
      {edge !== null && run.scale.kind !== 'exact' && <RoadLabel moment={moment} edge={edge} />}
      <div className="learn-corner">
        {lit !== null && (
          <span className="learn-area-label">
            {run.names.node(lit)} · {STANDING_WORDS[nodeStanding(moment, lit)]}
          </span>
        )}
        {best && (
          <span className="learn-pin-label number" aria-hidden>
            ★ {finished ? 'Best site' : 'Best so far'}: {run.scale.text(best.score)}
          </span>
        )}
      </div>
    </>
  );
}
