import { AREA_KINDS, type Background, LINE_KINDS, type Shapes } from '../../engine/city/types';
import type { Point } from '../../engine/network/types';
import { intList } from '../input/number-list';
import { labelKindOf } from './background-tags';
import type { Path } from './rings';
import type { Tags } from './tags';

class ShapeList {
  readonly firstRing = intList();
  readonly firstPoint = intList();
  readonly coordinates = intList();

  constructor() {
    this.firstRing.push(0);
    this.firstPoint.push(0);
  }
}

/** Gathers what the map draws behind the streets. */
export class BackgroundBuilder {
  private readonly lists = new Map<Shapes['kind'], ShapeList>();
  private readonly labels: Background['labels'] = [];

  /** An area is its outline and then its holes; a line is one path. */
  addShape(kind: Shapes['kind'], paths: Path[]): void {
    const list = this.lists.get(kind) ?? new ShapeList();
    this.lists.set(kind, list);
    for (const path of paths) {
      for (const degrees of path) list.coordinates.push(Math.round(degrees * 1e7));
      list.firstPoint.push(list.coordinates.length / 2);
    }
    list.firstRing.push(list.firstPoint.length - 1);
  }

  /** Adds a label if the tags name a town or a district. */
  addLabel(tags: Tags, at: Point): void {
    const kind = labelKindOf(tags);
    if (kind) this.labels.push({ ...at, name: tags.name!, kind });
  }

  remove(kind: Shapes['kind']): void {
    this.lists.delete(kind);
  }

  finish(): Background {
    const shapes = [...AREA_KINDS, ...LINE_KINDS].flatMap((kind) => {
      const list = this.lists.get(kind);
      if (!list) return [];
      const firstRing = list.firstRing.toArray();
      const firstPoint = list.firstPoint.toArray();
      return [{ kind, firstRing, firstPoint, coordinates: list.coordinates.toArray() }];
    });
    return { shapes, labels: this.labels };
  }
}
