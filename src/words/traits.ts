import type { TraitView } from '../engine/customers/explain';
import { RARE_WORDS } from '../engine/customers/normalise';
import type { Attribute } from '../engine/customers/types';

type Bin = Attribute['bins'][number];

/** A trait names the fewest bins that hold this share of its group. */
const MOST_OF_A_GROUP = 0.7;

export interface TraitWords {
  /** Such as "age 18–27" or "mostly students". */
  text: string;
  /** The share of the group that it is true of. */
  share: number;
}

export function describeTrait({ attribute, shares }: TraitView): TraitWords {
  const chosen = attribute.kind === 'words' ? largestBins(shares) : narrowestRun(shares);
  const bins = chosen.map((bin) => attribute.bins[bin]);
  const share = Math.min(
    1,
    chosen.reduce((sum, bin) => sum + shares[bin], 0),
  );
  const isNumber = attribute.kind === 'number';
  const values = isNumber ? rangeText(attribute, bins) : `mostly ${wordsText(attribute, bins)}`;
  const text = attribute.wording
    ? attribute.wording.template
        .replace('{than most}', comparison(attribute, shares))
        .replace('{}', () => values)
    : `${attribute.name.replaceAll('_', ' ')}${isNumber && !/\d$/.test(attribute.name) ? '' : ':'} ${values}`;
  return { text, share };
}

/** A label for each bin, in original units. Empty where no user falls in it. */
export const binLabels = (attribute: Attribute): string[] =>
  attribute.bins.map((bin) => {
    if (bin.share === 0) return '';
    return bin.range ? rangeText(attribute, [bin]) : wordsText(attribute, [bin]);
  });

/** Compares the group with all users, by the mean of its people's ranks among them. */
function comparison({ bins }: Attribute, shares: number[]): string {
  let below = 0;
  const rank = bins.reduce(
    (sum, { share }, bin) => sum + shares[bin] * ((below += share) - share / 2),
    0,
  );
  return rank > 0.6 ? 'more than most' : rank < 0.4 ? 'less than most' : 'as much as most';
}

function largestBins(shares: number[]): number[] {
  let held = 0;
  return [...shares.keys()]
    .sort((a, b) => shares[b] - shares[a])
    .filter((bin) => (held += shares[bin]) - shares[bin] < MOST_OF_A_GROUP - 1e-9);
}

function narrowestRun(shares: number[]): number[] {
  const all = [...shares.keys()];
  const held = (run: number[]): number => run.reduce((sum, bin) => sum + shares[bin], 0);
  for (let length = 1; length < shares.length; length++) {
    const runs = all.map((start) => all.slice(start, start + length));
    const fullest = runs.reduce((a, b) => (held(b) > held(a) ? b : a));
    if (held(fullest) >= MOST_OF_A_GROUP - 1e-9) return fullest;
  }
  return all;
}

function wordsText({ kind }: Attribute, bins: Bin[]): string {
  const words = bins.flatMap((bin) =>
    bin.words?.length || !bin.share ? bin.words! : [RARE_WORDS],
  );
  if (words.length === 1 && /^(true|false)$/i.test(words[0]))
    return /t/i.test(words[0]) ? 'yes' : 'no';
  if (words.length <= 2) return words.join(' or ');
  const last = words.pop();
  return kind === 'ordered' ? `${words[0]} to ${last}` : `${words.join(', ')} or ${last}`;
}

function rangeText({ wording }: Attribute, bins: Bin[]): string {
  const ranges = bins.flatMap(({ range }) => (range ? [range] : []));
  const [low, high] = [ranges[0][0], ranges[ranges.length - 1][1]];
  const unit = wording?.unit ?? '';
  const percent = unit === '%';
  const show = (value: number): string =>
    (percent ? 100 * value : value).toLocaleString('en', {
      // Years read better without a separator.
      useGrouping: Math.abs(value) >= 10_000,
      maximumSignificantDigits: percent ? 2 : 8,
    });
  if (low === null || (percent && low === 0 && high !== 0))
    return high === null ? 'any amount' : `up to ${show(high)}${unit}`;
  if (high === null) return `${show(low)}${unit} or more`;
  if (low === high) return percent && low === 0 ? 'none' : `${show(low)}${unit}`;
  return `${show(low)}${low < 0 ? ' to ' : '–'}${show(high)}${unit}`;
}
