import { barY, type BarYOptions, ruleY } from '@observablehq/plot';
import type { ReactNode } from 'react';
import type { TraitView } from '../../../../engine/customers/explain';
import { binLabels, describeTrait } from '../../../../words/traits';
import { formatPercent } from '../../../shared/ui/format';
import { Chart } from '../lesson/Chart';
import { share } from './Stage';

interface Props {
  ofPlace: TraitView;
  ofReference: TraitView;
  divergence: number;
}

/** Two groups' distributions of one trait, drawn over each other. */
export function Overlap({ ofPlace, ofReference, divergence }: Props): ReactNode {
  const attribute = ofPlace.attribute.name;
  const labels = binLabels(ofPlace.attribute);
  const bins = [...labels.keys()].filter((bin) => labels[bin] !== '');
  const fullest = ({ shares }: TraitView): number => shares.indexOf(Math.max(...shares));
  const bars = ({ shares }: TraitView, look: BarYOptions): ReturnType<typeof barY> =>
    barY(bins, { x: (bin) => bin, y: (bin) => shares[bin], ...look });
  const inset = Math.min(0.6, 4 / bins.length);
  // There is room to name two bins, if they are far enough apart.
  const [first, second] = [fullest(ofPlace), fullest(ofReference)];
  const farEnd = bins.indexOf(first) < bins.length / 2 ? bins.at(-1)! : bins[0];
  const ticks = [first, Math.abs(first - second) >= bins.length / 2 ? second : farEnd];
  return (
    <figure>
      <figcaption>
        <strong className="truncate">{attribute}</strong>
        <span className="number small">
          1 − {share(divergence)} = <strong>{share(1 - divergence)}</strong>
        </span>
      </figcaption>
      <Chart
        label={`${attribute}: ${describeTrait(ofPlace).text} at the place, and ${describeTrait(ofReference).text} at the reference`}
        draw={(em) => ({
          marginLeft: 3.2 * em,
          marginRight: 2.4 * em,
          x: { domain: bins, ticks, tickFormat: (bin) => labels[bin], label: null },
          y: { ticks: 2, tickSize: 0, grid: true, tickFormat: formatPercent, label: null },
          marks: [
            bars(ofReference, { fill: 'var(--reference-fill)' }),
            // The narrower bars leave both in sight where they overlap.
            bars(ofPlace, {
              fill: 'var(--positive)',
              insetLeft: inset * em,
              insetRight: inset * em,
            }),
            ruleY([0]),
          ],
        })}
      />
    </figure>
  );
}
