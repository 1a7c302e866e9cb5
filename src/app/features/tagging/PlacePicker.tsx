import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Point } from '../../../engine/network/types';
import { allHaveTag, TAGS, withTag, withTagToggled } from '../../../engine/scenario/tags';
import { findPlace } from '../../shared/city/places';
import { useMap } from '../../shared/map/context';
import { useMapEvent } from '../../shared/map/hooks';
import { editTags } from '../../shared/places/editTags';
import { getScenario } from '../../shared/state/workspace';
import { useMedia } from '../../shared/ui/useMedia';
import { openCard, usePlanView } from '../../shared/view/planView';
import { useTool } from '../../shared/view/tool';
import { placesAt } from './placesAt';

const RADIUS = { mouse: 9, finger: 20, brush: 18 };

interface Props {
  /** Gets the places under a click first, the nearest in front, and says whether it has dealt with them. */
  onPick: (ids: string[]) => boolean;
}

/** Turns clicks, taps and Enter on the map into a card, a tag, or the pick of the tool in hand. */
export function PlacePicker({ onPick }: Props): ReactNode {
  const { map, city, projection } = useMap();
  const { tool } = useTool();
  const brush = TAGS.find((tag) => tag === tool?.id);
  const radius = useMedia('(pointer: coarse)') ? RADIUS.finger : RADIUS.mouse;
  const stroke = useRef<symbol>(null);

  function pick(at: Point, within: number): void {
    if (tool && !brush)
      return tool.onPick?.(projection.fromMap(...map.unproject([at.x, at.y]).toArray()));
    const ids = placesAt(map, at, within);
    if (!brush && onPick(ids)) return;
    const [id] = ids;
    const place = id === undefined ? undefined : findPlace(city, getScenario(), id);
    if (place && brush) editTags((scenario) => withTagToggled(scenario, [id], brush));
    else if (place) openCard(place);
    else if (!brush) usePlanView.setState({ selectedId: null });
  }

  function paint(at: Point): void {
    const ids = placesAt(map, at, RADIUS.brush);
    if (!brush || !stroke.current || allHaveTag(getScenario(), ids, brush)) return;
    editTags((scenario) => withTag(scenario, ids, brush), { gesture: stroke.current });
  }

  useMapEvent('click', ({ point, originalEvent }) => {
    if (!(brush && originalEvent.shiftKey)) pick(point, radius);
  });
  useMapEvent('mousedown', (event) => {
    stroke.current = brush && event.originalEvent.shiftKey ? Symbol('stroke') : null;
    if (!stroke.current) return;
    event.preventDefault();
    paint(event.point);
  });
  useMapEvent('mousemove', ({ point, originalEvent }) => {
    if (originalEvent.buttons !== 0) return paint(point);
    stroke.current = null;
    const [hoveredId = null] = tool && !brush ? [] : placesAt(map, point, radius);
    if (hoveredId !== usePlanView.getState().hoveredId) usePlanView.setState({ hoveredId });
    map
      .getCanvas()
      .style.setProperty('cursor', hoveredId !== null ? 'pointer' : tool ? 'crosshair' : '');
  });
  useMapEvent('mouseout', () => usePlanView.setState({ hoveredId: null }));

  const onKeyDown = useEffectEvent(({ key }: KeyboardEvent) => {
    if (key === 'Enter') pick(map.project(map.getCenter()), RADIUS.finger);
  });
  useEffect(() => {
    const canvas = map.getCanvas();
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    canvas.addEventListener('keydown', listener);
    return () => canvas.removeEventListener('keydown', listener);
  }, [map]);

  useEffect(() => {
    if (!tool) return;
    // Arrow keys and Enter then work at once, unless the tool has a field for an address.
    // Quick clicks do not zoom.
    if (!(tool.onAddress && city.addresses)) map.getCanvas().focus({ preventScroll: true });
    map.doubleClickZoom.disable();
    return () => map.doubleClickZoom.enable();
  }, [map, tool, city]);

  return <div className="map-crosshair" aria-hidden />;
}
