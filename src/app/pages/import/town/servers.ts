import { z } from 'zod';
import { create } from 'zustand';
import { OVERPASS_ENDPOINT } from '../../../../importers/services/overpass';
import { PHOTON_ENDPOINT } from '../../../../importers/services/photon';

const KEY = 'bestcorner.servers';

const serversSchema = z.object({
  version: z.literal(1).catch(1),
  /** Empty stands for the public server, so that a later release can change which that is. */
  overpass: z.string().catch(''),
  photon: z.string().catch(''),
  /** Kept so that reloading the page does not cut a server's pause short. */
  pausedUntil: z.number().catch(0),
});

type Servers = z.output<typeof serversSchema>;

function readServers(): Servers {
  try {
    return serversSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return serversSchema.parse({});
  }
}

export const useServers = create<Servers>(readServers);

useServers.subscribe((servers) => {
  try {
    localStorage.setItem(KEY, JSON.stringify(servers));
  } catch {
    // The addresses then last for this visit.
  }
});

export const overpassEndpoint = (): string =>
  useServers.getState().overpass.trim() || OVERPASS_ENDPOINT;
export const photonEndpoint = (): string => useServers.getState().photon.trim() || PHOTON_ENDPOINT;
