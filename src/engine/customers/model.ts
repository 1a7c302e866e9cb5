import type { Trust } from '../messages';
import { Comparer } from './comparer';
import { type Explanation, explainLikeness, type GroupView, viewGroup } from './explain';
import { bestMatch } from './group-similarity';
import { decideInfluences, type Influences } from './influence';
import type { InfluenceRequest, Similarity } from './input';
import { LikenessCache } from './likeness-cache';
import { betterSimilarity, trustIn } from './trust';
import { customerCount, type Customers } from './types';

/** What a place's card shows. */
export interface PlaceCustomers {
  customers: number;
  simulated: boolean;
  /**
   * Largest first; none where fewer than five customers are described. A group's `resemblance` is
   * its mean best match among the references' groups, and null under the `average` similarity.
   */
  groups: (GroupView & { resemblance: number | null })[];
  /** The likeness to the references, from 0 to 1. Null where either side has too few customers. */
  resemblance: number | null;
  /** The resemblance times the customers: the size of Equation 1. */
  similarCustomers: number | null;
}

/** Answers questions about a city's customers. Places are indices into the city's places. */
export class CustomerModel {
  /** The similarity that did better in the split-half test. */
  readonly preferredSimilarity: Similarity;
  readonly trust: Trust;
  private readonly comparer?: Comparer;
  private readonly cache?: LikenessCache;

  constructor(private readonly customers: Customers | null) {
    this.preferredSimilarity = betterSimilarity(customers);
    this.trust = trustIn(customers);
    if (!customers) return;
    this.comparer = new Comparer(customers);
    this.cache = new LikenessCache(this.comparer);
  }

  influences(request: InfluenceRequest): Influences {
    return decideInfluences(request, {
      customers: this.customers,
      canCompare: this.canCompare,
      meanRow: (references, places) => this.cache!.meanRow(references, places, request.similarity),
    });
  }

  /** From 0 to 1. Null where the place, or every reference, has too few customers. */
  likeness(references: number[], place: number, similarity: Similarity): number | null {
    const usable = this.usable(references);
    if (usable.length === 0 || !this.canCompare(place)) return null;
    return this.cache!.meanRow(usable, [place], similarity)[place];
  }

  describe(place: number, references: number[], similarity: Similarity): PlaceCustomers {
    const customers = customerCount(this.customers, place);
    const resemblance = this.likeness(references, place, similarity);
    const others = this.usable(references).map((index) => this.comparer!.groups(index));
    const groups = (this.comparer?.groups(place) ?? []).map((group) => ({
      ...viewGroup(this.customers!.attributes, group),
      resemblance:
        resemblance === null || similarity === 'average'
          ? null
          : others.reduce((sum, other) => sum + bestMatch(other, group), 0) / others.length,
    }));
    const similarCustomers = resemblance === null ? null : resemblance * customers;
    return { customers, simulated: this.trust.simulated, groups, resemblance, similarCustomers };
  }

  /** Null where either place has no groups. */
  explain(reference: number, place: number): Explanation | null {
    const grouped = (index: number): boolean => Boolean(this.customers?.groupCounts[index]);
    if (!grouped(reference) || !grouped(place)) return null;
    return explainLikeness(this.comparer!, reference, place);
  }

  private readonly canCompare = (place: number): boolean =>
    this.comparer?.canCompare(place) ?? false;

  private usable(references: number[]): number[] {
    return [...new Set(references)].filter(this.canCompare);
  }
}
