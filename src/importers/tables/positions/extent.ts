import type { City } from '../../../engine/city/types';
import type { Box, Network } from '../../../engine/network/types';

/** What positions are checked against. */
export interface Extent {
  geographic: boolean;
  box: Box;
  /** The system that the roads came in, where that was a projection. */
  system?: string;
  network?: Network;
}

export const extentOf = ({ network, meta }: Pick<City, 'network' | 'meta'>): Extent => ({
  geographic: network.geographic,
  box: network.box,
  system: meta.system,
  network,
});
