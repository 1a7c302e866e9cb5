import { create } from 'zustand';

export const ONLINE_CREDIT = 'OpenFreeMap © OpenMapTiles, data © OpenStreetMap contributors (ODbL)';

/** A failure lasts for this visit only, so that being offline once does not undo the user's choice. */
export const useOnlineStatus = create<{ failed: boolean }>(() => ({ failed: false }));
