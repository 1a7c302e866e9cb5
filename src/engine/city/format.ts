import { z } from 'zod';
import { InputError } from '../errors';
import { migrate } from '../migrations';
import { findInconsistency } from './consistency';
import { pack, unpack } from './container';
import { CITY_MIGRATIONS } from './migrations';
import { citySchema } from './schema';
import type { City } from './types';

export const encodeCity = (city: City): Uint8Array<ArrayBuffer> => pack(city);

/** Opens a .city file of any version. The tree is used as it was stored. */
export function decodeCity(file: Uint8Array): City {
  const { version, data } = unpack(file);
  const parsed = citySchema.safeParse(migrate(CITY_MIGRATIONS, version, data));
  if (!parsed.success) {
    const path = z.core.toDotPath(parsed.error.issues[0].path);
    throw new InputError({ code: 'city-field-invalid', path });
  }
  const city: City = parsed.data;
  const part = findInconsistency(city);
  if (part) throw new InputError({ code: 'city-inconsistent', part });
  return city;
}
