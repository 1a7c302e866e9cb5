import { CHUNK } from '../kernel/header';
import type { Sources } from '../objectives/sources';
import { difference, MOST_TURNOVER } from './difference';
import { sortSources } from './pairs';
import type { Rows } from './rows';
import type { Query } from './types';

/**
 * The paper's score with no caps at every vertex, meaningful under the query's root alone.
 * The score is a sum over places, so after an edit only the places that changed are swept.
 */
export class VertexScores {
  private readonly scores: Float64Array;
  private readonly rows: () => Rows;
  /** The query that the scores are of, and its sources in tree order. */
  private last: { query: Query; sources: Sources } | null = null;
  private turnover = 0;

  /** Any call may load other queries into `rows`. */
  constructor(vertexCount: number, rows: () => Rows) {
    this.rows = rows;
    this.scores = new Float64Array(vertexCount);
  }

  of(query: Query): Float64Array {
    const updated = this.afterEdit(query, query.sources.edge.length - 1);
    if (updated) return updated;
    const rows = this.rows();
    this.last = null;
    rows.load(query);
    this.scores.set(rows.scoreAll());
    this.turnover = rows.lanes.totalWeight;
    this.last = { query, sources: rows.lanes.sources };
    return this.scores;
  }

  /** The scores, if at most `mostChanges` places differ from the last query that had them. */
  afterEdit(query: Query, mostChanges = CHUNK): Float64Array | undefined {
    const { scores, last } = this;
    // The tint asks again for the scores that the search has just had.
    if (last?.query === query) return scores;
    if (last?.query.root !== query.root) return undefined;
    const { sources } = sortSources(query.sources);
    const changes = difference(last.sources, sources, mostChanges);
    if (!changes) return undefined;
    const turnover = this.turnover + changes.turnover;
    const total = sources.weight.reduce((sum, weight) => sum + Math.abs(weight), 0);
    if (turnover > MOST_TURNOVER * total) return undefined;
    if (changes.signs.length > 0) {
      this.rows().load({ ...query, sources: changes.sources });
      const added = this.rows().scoreAll();
      for (let vertex = 0; vertex < scores.length; vertex++) scores[vertex] += added[vertex];
    }
    this.turnover = turnover;
    this.last = { query, sources };
    return scores;
  }
}
