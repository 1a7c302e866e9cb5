// A weighted sum of nearness to categories is the paper's score, up to a constant and its sign. So any
// linear model over it is a scenario. Each of the model's terms is a weighting of categories.
import { FAMILIES, familyOf, isBusiness } from '../categories/families';
import type { Examples, Prior } from './logistic';
import type { Survey } from './survey';

/** Chosen on Montevideo and Helsinki. */
const SETTINGS = {
  /** How much the contrast with streets counts, beside that with other stores. */
  streetShare: 0.45,
  /** The contrasts together weigh this many times the trade's stores. */
  contrast: 5,
  penalty: { lively: 1, own: 2, family: 10, category: 25, lesson: 4 },
  /** The expected coefficients of the two broad terms, with no store to go by. */
  expected: { lively: 0.3, lesson: 0.7 },
  /** A term is divided by this power of its spread. Below 1, rare categories cannot earn large influences. */
  scaling: 0.5,
  /** Points in dense centres would otherwise decide the fit. They count less, by this power of their density. */
  damping: 0.35,
  /** A rarer category gets its family's influence, and no term of its own. */
  fewestForCategory: 10,
};

const [CONSTANT, OWN, LIVELY, LESSON, FIRST_FAMILY] = [0, 1, 2, 3, 4];
const FIRST_CATEGORY = FIRST_FAMILY + FAMILIES.length;

/** The examples that a trade is fitted to at one reach, and the way back from a fit to influences. */
export class Design {
  readonly prior: Prior;
  readonly examples: Examples;
  private readonly scales: Float64Array;
  private readonly families: number[];
  private readonly lively: number[];

  /**
   * `lesson` is what other towns teach: an influence for each of the survey's categories. Without
   * `ownCounts`, the trade's own kind is held at 0.
   */
  constructor(
    private readonly survey: Survey,
    nearness: Float32Array,
    private readonly reach: number,
    private readonly lesson: number[],
    ownCounts = true,
  ) {
    if (!ownCounts) this.lesson = lesson.with(survey.own, 0);
    const { categories, stores, others, streets } = survey;
    this.families = categories.map(({ name }) => FIRST_FAMILY + FAMILIES.indexOf(familyOf(name)));
    this.lively = categories.map(({ name }) => Number(isBusiness(name)));
    const common = categories.filter(
      ({ places }) => places.length >= SETTINGS.fewestForCategory,
    ).length;
    const width = FIRST_CATEGORY + common;
    const { first, column, value } = this.tabulate(nearness, width);

    const sampled = stores + others || streets;
    const squares = new Float64Array(width);
    for (let at = 0; at < first[sampled]; at++) squares[column[at]] += value[at] ** 2 / sampled;
    const spreads = squares.map((square) => Math.sqrt(square) || 1);
    const isBroad = (term: number): boolean => term === LIVELY || term === LESSON;
    this.scales = spreads.map((spread, term) =>
      isBroad(term) ? spread : spread ** SETTINGS.scaling,
    );
    for (let at = 0; at < value.length; at++) value[at] /= this.scales[column[at]];

    const streetShare = others > 0 ? SETTINGS.streetShare : 1;
    const weight = new Float64Array(stores + others + streets).map((_, row) => {
      const share = row < stores + others ? (1 - streetShare) / others : streetShare / streets;
      const damping = (1 + value[first[row] + LIVELY]) ** -SETTINGS.damping;
      return damping * (row < stores ? 1 : SETTINGS.contrast * stores * share);
    });
    this.examples = {
      first,
      column,
      value,
      weight,
      label: new Uint8Array(weight.length).fill(1, 0, stores),
    };

    const { penalty, expected } = SETTINGS;
    const mean = new Float64Array(width);
    mean.set([-Math.log(SETTINGS.contrast), 0, expected.lively, expected.lesson]);
    this.prior = {
      mean,
      penalty: new Float64Array(width)
        .fill(penalty.category)
        .fill(penalty.family, 0, FIRST_CATEGORY),
    };
    this.prior.penalty.set([1e-3, ownCounts ? penalty.own : 1e12, penalty.lively, penalty.lesson]);
  }

  /** The examples as they would be in a town without the hidden stores, whose own rows count for nothing. */
  without(isHidden: (store: number) => boolean): Examples {
    const { first } = this.examples;
    const { ownPairs, stores } = this.survey;
    const value = this.examples.value.slice();
    for (let at = 0; at < ownPairs.length; at += 4) {
      if (ownPairs[at + 1] < 0 || !isHidden(ownPairs[at + 1])) continue;
      const nearness = ownPairs[at + 3] * Math.max(0, 1 - ownPairs[at + 2] / this.reach);
      value[first[ownPairs[at]] + OWN] -= nearness / this.scales[OWN];
      value[first[ownPairs[at]] + LESSON] -=
        (nearness * this.lesson[this.survey.own]) / this.scales[LESSON];
    }
    const weight = this.examples.weight.map((counts, row) =>
      row < stores && isHidden(row) ? 0 : counts,
    );
    return { ...this.examples, value, weight };
  }

  /** One for each of the survey's categories. */
  influences(coefficients: Float64Array): number[] {
    const term = (at: number): number =>
      at < coefficients.length ? coefficients[at] / this.scales[at] : 0;
    return this.lesson.map((taught, kind) => {
      const learned =
        kind === this.survey.own
          ? term(OWN)
          : this.lively[kind] * term(LIVELY) +
            term(this.families[kind]) +
            term(FIRST_CATEGORY + kind);
      return learned + taught * term(LESSON);
    });
  }

  /** Every row has the first four terms, so that they can be found by position. */
  private tabulate(
    nearness: Float32Array,
    width: number,
  ): Pick<Examples, 'first' | 'column' | 'value'> {
    const { categories, own, stores, others, streets } = this.survey;
    const first = new Int32Array(stores + others + streets + 1);
    const column = new Int32Array(first.length * width);
    const value = new Float64Array(column.length);
    const terms = new Float64Array(width);
    let count = 0;
    for (let row = 0; row + 1 < first.length; first[++row] = count) {
      terms.fill(0);
      terms[CONSTANT] = 1;
      for (let kind = 0; kind < categories.length; kind++) {
        const near = nearness[row * categories.length + kind];
        if (near === 0) continue;
        terms[LESSON] += this.lesson[kind] * near;
        if (kind === own) {
          terms[OWN] = near;
          continue;
        }
        terms[LIVELY] += this.lively[kind] * near;
        terms[this.families[kind]] += near;
        if (FIRST_CATEGORY + kind < width) terms[FIRST_CATEGORY + kind] = near;
      }
      for (let term = 0; term < width; term++) {
        if (term >= FIRST_FAMILY && terms[term] === 0) continue;
        column[count] = term;
        value[count++] = terms[term];
      }
    }
    return { first, column: column.subarray(0, count), value: value.subarray(0, count) };
  }
}
