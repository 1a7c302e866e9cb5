import { type ReactNode, useEffect, useMemo } from 'react';
import { TAGS } from '../../../engine/scenario/tags';
import { isAlive, useMap } from '../../shared/map/context';
import { collect, pointFeature } from '../../shared/map/features';
import { type LayerSet, useLayers } from '../../shared/map/hooks';
import { dots, PlaceDots } from '../../shared/map/layers/PlaceDots';
import { useSettings } from '../../shared/state/settings';
import { useScenario } from '../../shared/state/workspace';
import { useTool } from '../../shared/view/tool';

const FEW_TAGS = 5;

const OWN_PLACES: LayerSet = {
  id: 'own-places',
  layers: (palette) => [dots('own-places', palette, true)],
};

export const PLACE_LAYER_IDS = ['places', 'minor-places', 'own-places'];

/** Every place that can be tagged, as a quiet dot. */
export function PlaceLayer(): ReactNode {
  const { map, projection } = useMap();
  const { ownPlaces, positive, negative, categories, residents } = useScenario();
  const brushing = useTool(({ tool }) => TAGS.some((tag) => tag === tool?.id));
  const sought =
    brushing ||
    (residents === 0 && positive.length + negative.length + categories.length < FEW_TAGS);
  const own = useMemo(
    () => collect(ownPlaces.map((place) => pointFeature(projection, place, { id: place.id }))),
    [ownPlaces, projection],
  );
  useEffect(() => {
    if (isAlive(map)) map.setGlobalStateProperty('placesSought', sought);
  }, [map, sought]);
  useLayers(OWN_PLACES, own);
  return <PlaceDots visible={useSettings((settings) => settings.showPlaces) || brushing} />;
}
