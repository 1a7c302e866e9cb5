import { z } from 'zod';
import type { Camera } from '../map/createMap';

const KEY = 'bestcorner.camera';

const savedSchema = z.object({
  cityId: z.string(),
  camera: z.object({
    center: z.tuple([z.number(), z.number().min(-90).max(90)]),
    zoom: z.number(),
  }),
});

/** Where this tab's map of the city was before a reload. */
export function recallCamera(cityId: string | null): Camera | null {
  try {
    const saved = savedSchema.parse(JSON.parse(sessionStorage.getItem(KEY) ?? ''));
    return saved.cityId === cityId ? saved.camera : null;
  } catch {
    return null;
  }
}

export function rememberCamera(cityId: string | null, camera: Camera | null): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ cityId, camera }));
  } catch {
    // A reload then frames the tagged places.
  }
}
