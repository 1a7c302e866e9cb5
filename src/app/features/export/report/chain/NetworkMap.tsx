import { type ReactNode, type Ref, useImperativeHandle, useMemo, useRef } from 'react';
import { boxOf } from '../../../../../engine/network/box';
import { NETWORK_WORDS } from '../../../../../words/chain-report';
import type { Findings } from '../../../../shared/findings/findings';
import type { MapHandle } from '../../../../shared/map/context';
import type { Marked } from '../../still/marks';
import { type Photograph, photographForPage } from '../../still/photograph';
import { Scaled } from '../../still/Scaled';
import { StillMap } from '../../still/StillMap';
import { NetworkLayers, type Strongholds } from './NetworkLayers';
import { oursOf, storesIn, tellingStores } from './telling-stores';

/** On the printed page, in pixels. */
const SIZE = [703, 440] as const;

interface Props {
  findings: Findings;
  strongholds: Strongholds;
  /** Takes the picture. Without WebGL there is none. */
  ref: Ref<() => Promise<Photograph[]>>;
}

/** Today's stores, with the numbers that they have in the report's table. */
export function NetworkMap({ findings, strongholds, ref }: Props): ReactNode {
  const review = findings.review!;
  const handle = useRef<MapHandle>(null);
  const [marked, view] = useMemo(() => {
    const inTown = oursOf(review).filter(({ flaw }) => flaw !== 'outside');
    const today: Marked = {
      ...findings,
      solution: { ...findings.solution, sites: [] },
      entries: [],
      numbered: storesIn(tellingStores(review)),
    };
    // One store alone would be framed without its trade area.
    return [today, inTown.length > 1 ? boxOf(inTown) : boxOf(review.stores)];
  }, [findings, review]);
  useImperativeHandle(
    ref,
    () => async () =>
      handle.current ? [await photographForPage(handle.current, marked, NETWORK_WORDS.map)] : [],
  );
  return (
    <Scaled size={SIZE}>
      <StillMap
        findings={marked}
        isBare
        theme="light"
        ref={handle}
        label={NETWORK_WORDS.map}
        size={SIZE}
        view={view}
      >
        <NetworkLayers review={review} strongholds={strongholds} />
      </StillMap>
    </Scaled>
  );
}
