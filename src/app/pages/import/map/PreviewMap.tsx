import { type ReactNode, useMemo } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Point } from '../../../../engine/network/types';
import { inBox } from '../../../../engine/network/box';
import { OSM_CREDIT } from '../../../../importers/osm/credit';
import { placeIndices } from '../../../shared/city/places';
import { CityMap } from '../../../shared/map/CityMap';
import { useMap } from '../../../shared/map/context';
import { useMapEvent } from '../../../shared/map/hooks';
import { MapMarker } from '../../../shared/map/MapMarker';
import { Pin } from '../../../shared/map/Pin';
import { identityOf } from '../../../shared/state/identity';
import { Progress } from '../../../shared/ui/feedback';
import { formatCount, plural } from '../../../shared/ui/format';
import { editEntry, type Entry, roleOf, useDraft } from '../draft';
import { withRole } from '../request';
import type { RoadPreviewState } from '../useRoadPreview';
import { blankCity } from './blankCity';
import { BoxLayer } from './BoxLayer';
import { Dots } from './Dots';
import { FramePoints, ViewLink } from './view';

const NO_POINTS: never[] = [];

function ShopPin({ entry: { id, shop } }: { entry: Entry }): ReactNode {
  const { city, projection } = useMap();
  const move =
    typeof shop === 'object'
      ? (to: Point) => editEntry(id, { shop: { ...shop, ...to } })
      : undefined;
  useMapEvent('click', ({ lngLat }) => move?.(projection.fromMap(...lngLat.toArray())));
  const at = typeof shop === 'string' ? city.places[placeIndices(city).get(shop) ?? -1] : shop;
  return (
    at && (
      <MapMarker key={typeof shop} at={at} anchor="bottom" onDrag={move}>
        <Pin kind="probe" aria-label="Your shop" />
      </MapMarker>
    )
  );
}

function Caption({ points, city }: { points: Point[]; city?: City }): ReactNode {
  const outside = city ? points.filter(({ x, y }) => !inBox(city.network.box, x, y)).length : 0;
  return (
    <p className="map-caption card small">
      {plural(points.length, 'position')} from the first rows
      {outside > 0 && `; ${formatCount(outside)} beyond the roads’ area`}
    </p>
  );
}

interface Props {
  entry: Entry;
  city?: City;
  roads: RoadPreviewState;
}

/** The roads, if there are any yet, with the chosen file's positions on them. */
export function PreviewMap({ entry, city, roads: { roadPreview, progress } }: Props): ReactNode {
  const [roadFile] = withRole(useDraft().entries, 'roads');
  const sample = roadPreview && 'sample' in roadPreview ? roadPreview.sample : undefined;
  const { positions = NO_POINTS, geographic = true } = entry.preview ?? {};
  const sampled = useMemo(
    () => sample && blankCity(sample.dots, true, sample.towns, [OSM_CREDIT]),
    [sample],
  );
  const bare = useMemo(
    () => (positions.length > 0 ? blankCity(positions, geographic) : undefined),
    [positions, geographic],
  );
  const shown = city ?? sampled ?? bare;

  if (progress) {
    return (
      <div className="import-map">
        <div className="empty-state">
          <Progress label={`${progress.label}…`} fraction={progress.fraction || undefined} />
        </div>
      </div>
    );
  }
  if (!shown || roleOf(entry) === 'profiles') return null;
  // Metres cannot be drawn among degrees.
  const points = geographic === shown.network.geographic ? positions : NO_POINTS;
  return (
    <div className="import-map">
      <CityMap key={identityOf(shown.network)} city={shown} label="Preview map">
        <ViewLink />
        <Dots points={sample?.dots ?? shown.places} />
        <Dots points={points} loud />
        {roadFile?.box && shown !== bare && (
          <BoxLayer
            box={roadFile.box}
            onChange={roadFile === entry ? (box) => editEntry(entry.id, { box }) : undefined}
          />
        )}
        {entry.preview?.needsShop && <ShopPin entry={entry} />}
        {points.length > 0 && <FramePoints points={points} />}
        {points.length > 0 && <Caption points={points} city={city} />}
      </CityMap>
    </div>
  );
}
