import { create } from 'zustand';

export const ONLINE_CREDIT = 'OpenFreeMap © OpenMapTiles, data © OpenStreetMap contributors (ODbL)';

/** A failure lasts for this visit only, so that being offline once does not undo the user's choice. */
export const useOnlineStatus = create<{ shown: boolean; failed: boolean }>(() => ({
  shown: false,
  failed: false,
}));

/** The credit that a picture of the Plan map needs, if any. */
export const onlineCredit = (): string | null =>
  useOnlineStatus.getState().shown ? ONLINE_CREDIT : null;
