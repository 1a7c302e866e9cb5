import { type ReactNode, useMemo } from 'react';
import type { Point } from '../../../../engine/network/types';
import type { Solution } from '../../../../engine/solution/types';
import { nameSite } from '../../../../words/sites';
import { FONTS, useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type LayerSet, useLayers } from '../hooks';
import { MapMarker } from '../MapMarker';
import { Pin } from '../Pin';

/** An unseen letter of a pin's size, which keeps the map's labels from running under it. */
const PIN_ROOM: LayerSet = {
  id: 'pin-room',
  layers: () => [
    {
      id: 'pin-room',
      level: 'marks',
      type: 'symbol',
      layout: {
        'text-field': 'O',
        'text-font': FONTS.regular,
        'text-size': 36,
        'text-anchor': 'bottom',
        'text-allow-overlap': true,
      },
      paint: { 'text-opacity': 0 },
    },
  ],
};

export function PinRoom({ sites }: { sites: Point[] }): ReactNode {
  const { projection } = useMap();
  useLayers(
    PIN_ROOM,
    useMemo(
      () => collect(sites.map((site) => pointFeature(projection, site))),
      [sites, projection],
    ),
  );
  return null;
}

interface Props {
  solution: Solution;
  /** Lets pinned stores be dragged. The index is among the scenario's. */
  onMove?: (pinned: number, to: Point) => void;
}

/** Numbered pins. They are HTML, so an image of the canvas lacks them. */
export function SitePins({ solution: { sites, together }, onMove }: Props): ReactNode {
  const pins = sites.map((site, at) => {
    const pinned = together?.pinned[at] ?? null;
    const onDrop = onMove && pinned !== null ? (to: Point): void => onMove(pinned, to) : undefined;
    const name = together ? (pinned === null ? 'Store' : 'Pinned store') : 'Site';
    return (
      <MapMarker
        key={`${site.rank} ${Boolean(onDrop)}`}
        at={site}
        anchor="bottom"
        height={sites.length - at}
        onDrop={onDrop}
      >
        <Pin
          data-pinned={pinned !== null}
          kind={together ? 'store' : site.rank === 1 ? 'best' : ''}
          aria-label={`${name} ${site.rank}: ${nameSite(site)}`}
        >
          {site.rank}
        </Pin>
      </MapMarker>
    );
  });
  return (
    <>
      <PinRoom sites={sites} />
      {pins}
    </>
  );
}
