import { create } from 'zustand';
import type { Located } from '../../../engine/addresses/types';
import { boxOf } from '../../../engine/network/box';
import type { Point } from '../../../engine/network/types';
import type { MapHandle } from '../map/context';
import type { Camera } from '../map/createMap';
import { boundsOf } from '../map/projection';
import { useWorkspace } from '../state/workspace';
import { recallCamera, rememberCamera } from './lastCamera';

/** What the user is looking at in Plan. None of it is undone, and only the camera outlives a reload. */
interface PlanView {
  /** Null while the map loads, and without WebGL. */
  handle: MapHandle | null;
  /** Whom to credit for tiles that are drawn under the streets, while there are any. */
  backgroundCredit: string | null;
  /** Whether the streets that keep the rules are marked. */
  showAllowed: boolean;
  /** Null follows whether the scenario counts them. */
  showResidents: boolean | null;
  /** Where the map was last, or is to open. */
  camera: Camera | null;
  /** The place whose card is open. */
  selectedId: string | null;
  /** The side of the map that the card stands on. */
  cardSide: 'left' | 'right';
  /** The place whose route is drawn. */
  hoveredId: string | null;
  /** The rank of the site that the reasons, routes and catchment are about. */
  siteRank: number;
  probe: Point | null;
  /** The address that was typed for the probe. It holds while `at` is the probe itself. */
  typedProbe: { at: Point; name: string } | null;
  /** What the search box has found, for as long as it shows it. */
  highlight: { street?: string; doors: Located[] } | null;
  /** The outer limits of the catchment's bands, while it is shown. */
  catchment: number[] | null;
  /** Whether to show where varied influences put the best site. */
  showTrials: boolean;
}

const AT_FIRST = {
  showResidents: null,
  camera: null,
  selectedId: null,
  cardSide: 'left' as const,
  hoveredId: null,
  siteRank: 1,
  probe: null,
  typedProbe: null,
  highlight: null,
  catchment: null,
  showTrials: false,
};

export const usePlanView = create<PlanView>(() => ({
  handle: null,
  backgroundCredit: null,
  showAllowed: true,
  ...AT_FIRST,
}));

/** The address that was typed for the probe, until the probe is moved. */
export const useTypedAddress = (): string | null =>
  usePlanView(({ probe, typedProbe }) => (typedProbe?.at === probe ? typedProbe.name : null));

useWorkspace.subscribe(({ cityId }, before) => {
  if (cityId !== before.cityId) usePlanView.setState({ ...AT_FIRST, camera: recallCamera(cityId) });
});
usePlanView.subscribe(({ camera }, before) => {
  if (camera !== before.camera) rememberCamera(useWorkspace.getState().cityId, camera);
});

/** In pixels. */
const TALL_LEGEND = 200;
const LEAST_HEIGHT = 180;

const repeats: { unsubscribe: () => void }[] = [];

function stopRepeating(): void {
  for (const listener of repeats.splice(0)) listener.unsubscribe();
}

/** The Plan map. Where a phone's sheet leaves only a strip of it, `move` is made again once there is more. */
function mapFor(move: () => void): MapHandle | null {
  const { handle } = usePlanView.getState();
  stopRepeating();
  if (handle && handle.map.getContainer().clientHeight < LEAST_HEIGHT)
    repeats.push(handle.map.on('resize', move), handle.map.on('dragstart', stopRepeating));
  return handle;
}

const legendOf = ({ map }: MapHandle): HTMLElement | null | undefined =>
  map.getContainer().parentElement?.querySelector<HTMLElement>('.legend');

/** Moves the Plan map to show these points, which are in the network's coordinates. */
export function showPoints(points: Point[], maxZoom = 15.5, { besideLegend = false } = {}): void {
  const handle = mapFor(() => showPoints(points, maxZoom, { besideLegend }));
  if (!handle || points.length === 0) return;
  const { clientWidth, clientHeight } = handle.map.getContainer();
  const margin = Math.min(clientWidth, clientHeight) / 7;
  // A legend that has grown tall would hide a corner of an area, though not one point in the middle.
  const legend = legendOf(handle);
  const isInWay =
    legend && points.length > 1 && (besideLegend || legend.offsetHeight > TALL_LEGEND);
  const left = isInWay ? Math.min(legend.offsetWidth + CLEAR.bottom, clientWidth / 2) : margin;
  const padding = { top: margin, bottom: margin, left, right: isInWay ? CLEAR.side : margin };
  handle.map.fitBounds(boundsOf(handle.projection, boxOf(points)), {
    padding,
    maxZoom,
    duration: 600,
  });
}

/** In pixels: room for a pin and its label under the toolbar, and for a place's card. */
const CLEAR = { top: 130, bottom: 30, side: 50, card: 400, legend: 12 };

/** Whether a point on the map, in pixels, is under the legend or too near it to be read. */
export function isUnderLegend(handle: MapHandle, { x, y }: Point): boolean {
  const legend = legendOf(handle);
  if (!legend?.offsetParent) return false;
  return (
    x < legend.offsetLeft + legend.offsetWidth + CLEAR.legend && y > legend.offsetTop - CLEAR.legend
  );
}

/** Brings a point into the clear, and leaves the map alone if it is there already. */
export function revealPoint({ x, y }: Point): void {
  const handle = mapFor(() => revealPoint({ x, y }));
  const { selectedId, cardSide } = usePlanView.getState();
  if (!handle) return;
  const { clientWidth: width, clientHeight: height } = handle.map.getContainer();
  // On a narrow screen the card is not on the map.
  const card = selectedId !== null && width > 1.4 * CLEAR.card ? cardSide : null;
  const left = card === 'left' ? CLEAR.card : CLEAR.side;
  const right = width - (card === 'right' ? CLEAR.card : CLEAR.side);
  const bottom = height - CLEAR.bottom;
  const center = handle.projection.toMap(x, y);
  const at = handle.map.project(center);
  const isInside = at.x >= left && at.x <= right && at.y >= CLEAR.top && at.y <= bottom;
  if (isInside && !isUnderLegend(handle, at)) return;
  // On a small map the legend reaches to the middle.
  const middle = { x: (left + right) / 2, y: (CLEAR.top + bottom) / 2 };
  const lift = isUnderLegend(handle, middle) ? (middle.y - CLEAR.top) / 2 : 0;
  handle.map.easeTo({
    center,
    offset: [middle.x - width / 2, middle.y - lift - height / 2],
  });
}

/** Opens a place's card, on the right where that leaves the place, or else the site's pin, in sight. */
export function openCard({ id, x, y }: Point & { id: string }): void {
  const { handle } = usePlanView.getState();
  if (!handle) return usePlanView.setState({ selectedId: id });
  const container = handle.map.getContainer();
  const { left, width } = container.getBoundingClientRect();
  const pin = container.querySelector('.pin.best, .pin.store')?.getBoundingClientRect();
  const room = Math.min(CLEAR.card, width / 2);
  const sideAwayFrom = (across: number): PlanView['cardSide'] | undefined => {
    if (across < 0 || across > width) return undefined;
    return across < room ? 'right' : across > width - room ? 'left' : undefined;
  };
  const cardSide =
    sideAwayFrom(handle.map.project(handle.projection.toMap(x, y)).x) ??
    (pin && sideAwayFrom(pin.x + pin.width / 2 - left)) ??
    'left';
  usePlanView.setState({ selectedId: id, cardSide });
}
