import { type ReactNode, useMemo } from 'react';
import { pointAt } from '../../../../engine/network/geometry';
import type { Box } from '../../../../engine/network/types';
import { Fate } from '../../../../engine/search/types';
import { CityMap } from '../../../shared/map/CityMap';
import { MapContext, useMap } from '../../../shared/map/context';
import { CategoryLayer } from '../../../shared/map/layers/CategoryLayer';
import { EdgeLayer } from '../../../shared/map/layers/EdgeLayer';
import { RegionLayer } from '../../../shared/map/layers/RegionLayer';
import { ResidentsLayer } from '../../../shared/map/layers/ResidentsLayer';
import { TagLayer } from '../../../shared/map/layers/TagLayer';
import { MapMarker } from '../../../shared/map/MapMarker';
import { OnRoads } from '../../../shared/map/OnRoads';
import { Pin } from '../../../shared/map/Pin';
import { useResidents } from '../../../shared/solver/queries';
import { originOf } from '../../../shared/solver/travelled';
import { type Moment, useLitNode } from '../lesson/moment';
import { pointAtNode } from '../lesson/store';

interface Props {
  moment: Moment;
  /** Whether it lights up the node in question, and reports the one under the pointer. */
  interactive?: boolean;
}

/** Here the pruning is the subject, and a projector washes out faint shades. */
const PRUNED_OPACITY = 0.36;

function Fates({ moment, interactive }: Props): ReactNode {
  const handle = useMap();
  const lit = useLitNode(moment);
  const { run, best, finished, nodeFate, beaten } = moment;
  const residents = useResidents(originOf(run.city).streets, run.scenario.residents > 0);
  const shaded = useMemo(
    () =>
      nodeFate.map((fate, node) =>
        beaten.has(node) || fate === Fate.notAllowed ? Fate.pruned : fate,
      ),
    [nodeFate, beaten],
  );
  const [bold, colours] = useMemo(() => {
    const { palette } = handle;
    // Outlines are all grey, so that purple means only an examined road.
    const grey = palette.prunedOutline.slice(0, '#rrggbb'.length);
    const greys = { pruned: grey, prunedOutline: `${grey}cc`, opened: grey };
    return [
      { ...handle, palette: { ...palette, ...greys, prunedOpacity: PRUNED_OPACITY } },
      { [Fate.opened]: palette.opened, [Fate.pruned]: palette.bareRoad },
    ];
  }, [handle]);
  return (
    <>
      <MapContext value={bold}>
        <RegionLayer
          nodeFate={shaded}
          highlight={interactive ? lit : null}
          onHover={interactive ? pointAtNode : undefined}
          outlineWidth={interactive ? 1.6 : 1}
        />
      </MapContext>
      <EdgeLayer edgeFate={moment.edgeFate} colours={colours} width={interactive ? 2.6 : 1.2} />
      {interactive && <ResidentsLayer residents={residents} />}
      {interactive && <CategoryLayer scenario={run.scenario} />}
      {interactive && <TagLayer scenario={run.scenario} solution={run.solution} />}
      {best && (
        <MapMarker at={pointAt(run.city.network, best)} anchor="bottom" height={3}>
          <Pin
            kind="best"
            aria-label={`${finished ? 'Best site' : 'Best so far'}: ${run.scale.text(best.score)}`}
          >
            ★
          </Pin>
        </MapMarker>
      )}
    </>
  );
}

/** A city's streets, with what the search has pruned, examined and found so far. */
export function SearchMap({
  label,
  view,
  children,
  ...props
}: Props & { label: string; view: Box; children?: ReactNode }): ReactNode {
  const { run } = props.moment;
  return (
    <CityMap city={originOf(run.city).streets} label={label} view={view}>
      <OnRoads city={run.city}>
        <Fates {...props} />
        {children}
      </OnRoads>
    </CityMap>
  );
}
