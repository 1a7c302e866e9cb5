import { useEffect, useEffectEvent } from 'react';
import { useMap } from '../../../shared/map/context';
import { usePlanView } from '../../../shared/view/planView';
import { useSite } from '../../../shared/view/useSite';

/** In pixels: a pin's reach from its tip, with some air. */
const PIN = { side: 34, up: 56 };

/**
 * Slides the map until the site's pin is beside a place's card. Tagging in the card can move the
 * site under it, and the user's hand is then on the card, not on the map.
 */
export function useClearOfCard(): void {
  const { map, projection } = useMap();
  const selectedId = usePlanView((view) => view.selectedId);
  const site = useSite();

  const clear = useEffectEvent((card: Element) => {
    if (!site) return;
    const frame = map.getContainer().getBoundingClientRect();
    const { left, right, top, bottom } = card.getBoundingClientRect();
    const tip = map.project(projection.toMap(site.x, site.y));
    const [x, y] = [frame.x + tip.x, frame.y + tip.y];
    const isOnMap = top < frame.bottom;
    const isLevel = y > top && y - PIN.up < bottom;
    if (!isOnMap || !isLevel || x < left - PIN.side || x > right + PIN.side) return;
    const beside = usePlanView.getState().cardSide === 'left' ? right + PIN.side : left - PIN.side;
    map.panBy([x - beside, 0]);
  });

  useEffect(() => {
    const card = selectedId !== null && document.querySelector('.place-card');
    if (!card) return;
    // It reports at once, and again when the card grows.
    const watcher = new ResizeObserver(() => {
      if (!map.isMoving()) clear(card);
      else void map.once('moveend', ({ originalEvent }) => originalEvent || clear(card));
    });
    watcher.observe(card);
    return () => watcher.disconnect();
  }, [map, selectedId, site?.x, site?.y]);
}
