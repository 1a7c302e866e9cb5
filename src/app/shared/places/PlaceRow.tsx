import { type ReactNode, useEffect } from 'react';
import { type KnownPlace, placeDetail, placeName } from '../city/places';
import { useCity } from '../city/useCity';
import { ListRow } from '../ui/ListRow';
import { openCard, revealPoint, usePlanView } from '../view/planView';

function letGo(id: string): void {
  if (usePlanView.getState().hoveredId === id) usePlanView.setState({ hoveredId: null });
}

interface Props {
  place: KnownPlace;
  detail?: string;
  icon?: ReactNode;
  children?: ReactNode;
}

/** A place in a list. Pointing at it draws its route, and pressing it opens its card. */
export function PlaceRow({ place, detail, ...row }: Props): ReactNode {
  const city = useCity();
  const { id } = place;
  // A row that is removed under the pointer gets no event for it.
  useEffect(() => () => letGo(id), [id]);
  return (
    <ListRow
      title={placeName(place)}
      detail={detail ?? placeDetail(city, place)}
      onAttention={(attended) => (attended ? usePlanView.setState({ hoveredId: id }) : letGo(id))}
      onPress={() => {
        openCard(place);
        revealPoint(place);
      }}
      {...row}
    />
  );
}
