import { cleanText, type Origin } from '../input';
import { OsmError } from './messages';

/** Overpass reports that it ran out of time or memory in a remark, after whatever it had found. */
export function rejectRemark(origin: Origin, remark: unknown): void {
  if (typeof remark !== 'string' || !remark.trim()) return;
  throw new OsmError({
    code: 'server-stopped-early',
    origin,
    remark: cleanText(remark).slice(0, 200),
  });
}
