import { createKernel } from '../kernel';
import type { Kernel } from '../kernel/types';
import { lazy } from '../lazy';
import { FAR } from '../network/ticks';
import type { Network } from '../network/types';
import type { Tree } from '../tree/types';
import { Blocks } from './blocks';
import { Field } from './field';
import { Rows } from './rows';
import type { Bounds, Scorer } from './scorer';
import type { Query } from './types';
import { VertexScores } from './vertex-scores';

/** With fewer places, a search from nothing is faster than updating every vertex's score first. */
export const PLACES_WORTH_UPDATING = 256;

const isUncapped = ({ objective, sources }: Query): boolean =>
  objective.isLinear && sources.cap.every((cap) => cap === FAR);

/** Chooses the scorer that suits a query. Each is made when it is first needed, as it holds a copy of the tree. */
export class Scorers {
  readonly rows: () => Rows;
  readonly blocks: () => Blocks;
  readonly field: () => Field;
  private readonly vertexScores: VertexScores;
  private loaded: { query: Query; scorer: Scorer } | undefined;

  constructor(roads: { network: Network; tree: Tree }, kernel?: Kernel['name']) {
    const createRows = (): Rows => new Rows(roads, createKernel(kernel));
    this.rows = lazy(createRows);
    this.blocks = lazy(() => new Blocks(roads, createKernel(kernel)));
    this.field = lazy(() => new Field(this.blocks()));
    // Rows of its own, so that the search's stay open for its runners-up and explanations.
    this.vertexScores = new VertexScores(roads.network.vertexCount, lazy(createRows));
  }

  /** The scorer holds this query until another is loaded. */
  load(query: Query, bounds?: Bounds): Scorer {
    const scorer = isUncapped(query) ? this.rows() : this.field();
    this.loaded = undefined;
    if (scorer instanceof Field) {
      scorer.load(query, bounds);
    } else {
      const many = query.sources.edge.length >= PLACES_WORTH_UPDATING;
      scorer.load(query, many ? this.vertexScores.afterEdit(query) : undefined);
    }
    this.loaded = { query, scorer };
    return scorer;
  }

  /** As `load`, unless that query is the one held. */
  holding(query: Query): Scorer {
    return this.loaded?.query === query ? this.loaded.scorer : this.load(query);
  }

  /** A vertex's score is `base` plus its sum. The sums last until the next question. */
  scoreVertices(query: Query): { base: number; sums: Float64Array } {
    if (isUncapped(query)) return { base: 0, sums: this.vertexScores.of(query) };
    this.holding(query);
    return { base: this.field().base, sums: this.blocks().vertexSums };
  }
}
