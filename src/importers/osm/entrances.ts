import type { DoorHints } from '../../engine/addresses/doorways';
import type { Point } from '../../engine/network/types';
import { cleanText } from '../input/values';
import type { Path } from './rings';
import type { Tags } from './tags';

/** The nodes that are main entrances. One that lies on a building's outline is its door. */
export class MainEntrances {
  private readonly at = new Set<string>();

  add(tags: Tags, { x, y }: Point): void {
    if (tags.entrance === 'main') this.at.add(`${x} ${y}`);
  }

  private on(outline: Path[] = []): Point | undefined {
    for (const ring of this.at.size > 0 ? outline : [])
      for (let index = 0; index < ring.length; index += 2) {
        const [x, y] = [ring[index], ring[index + 1]];
        if (this.at.has(`${x} ${y}`)) return { x, y };
      }
    return undefined;
  }

  hintsFor(tags: Tags, outline?: Path[]): DoorHints {
    const [street, entrance] = [cleanText(tags['addr:street'] ?? ''), this.on(outline)];
    return { ...(street && { street }), ...(entrance && { entrance }) };
  }
}
