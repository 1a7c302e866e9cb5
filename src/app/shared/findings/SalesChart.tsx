import { type ReactNode, useId } from 'react';
import type { Fit } from '../../../engine/scenario/fit';
import type { Period } from '../../../engine/scenario/scenario';
import { SALES_CHART } from '../../../words/sales-chart';
import { salesAxis } from './salesAxis';

const [WIDTH, HEIGHT] = [320, 260];
const PLOT = { left: 40, right: WIDTH - 8, top: 20, bottom: HEIGHT - 34 };
/** Sales beyond this many times any forecast are drawn at the edge, or one odd store would squeeze the rest. */
const FARTHEST = 5;
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

interface Props {
  fit: Fit;
  /** A review's will do. Those that the fit did not use are left out. */
  stores: { id: string; name: string; sales: number | null }[];
  period: Period;
  litId?: string | null;
  onChoose?: (id: string) => void;
}

/**
 * Each store's sales against its forecast from a fit that did not see them. It is plain SVG with the
 * styles of `premises/marks.css`, so that the report can print it too. A fit that failed has no range.
 */
export function SalesChart({ fit, stores, period, litId, onChoose }: Props): ReactNode {
  const clip = useId();
  const hidden = new Map(fit.hidden.map(({ id, forecast }) => [id, forecast]));
  const dots = stores.flatMap(({ id, name, sales }) => {
    const forecast = hidden.get(id);
    return forecast && sales && sales > 0 ? { id, name, sales, forecast } : [];
  });
  if (dots.length === 0) return null;
  const forecasts = dots.map(({ forecast }) => forecast);
  const [lowest, highest] = [Math.min(...forecasts) / FARTHEST, Math.max(...forecasts) * FARTHEST];
  const onScale = (sales: number): number => Math.max(lowest, Math.min(highest, sales));
  const axis = salesAxis([...forecasts, ...dots.map(({ sales }) => onScale(sales))]);
  const x = (value: number): number => PLOT.left + axis.along(value) * (PLOT.right - PLOT.left);
  const y = (value: number): number => PLOT.bottom - axis.along(value) * (PLOT.bottom - PLOT.top);
  const at = (forecast: number, times: number): string => `${x(forecast)} ${y(forecast * times)}`;
  const [low, high] = fit.earned ? fit.range : [0, Infinity];
  const isOut = ({ sales, forecast }: (typeof dots)[number]): boolean =>
    sales < low * forecast || sales > high * forecast;
  const inRange = fit.earned ? dots.filter((dot) => !isOut(dot)).length : null;
  const lit = dots.find(({ id }) => id === litId);
  const radius = dots.length > 60 ? 2.2 : 3.5;
  return (
    <svg
      className="skyline-chart sales-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={SALES_CHART.describe(dots.length, inRange)}
    >
      <clipPath id={clip}>
        <path d={`M${PLOT.left} ${PLOT.top}H${PLOT.right}V${PLOT.bottom}H${PLOT.left}Z`} />
      </clipPath>
      {axis.ticks.map((tick) => (
        <g key={tick}>
          <path
            className="chart-grid"
            d={`M${PLOT.left} ${y(tick)}H${PLOT.right}M${x(tick)} ${PLOT.top}V${PLOT.bottom}`}
          />
          <text x={PLOT.left - 5} y={y(tick) + 4} textAnchor="end">
            {short.format(tick)}
          </text>
          <text x={x(tick)} y={PLOT.bottom + 14} textAnchor="middle">
            {short.format(tick)}
          </text>
        </g>
      ))}
      {dots.some(({ sales }) => onScale(sales) !== sales) && (
        <text x={PLOT.right} y={10} textAnchor="end">
          {SALES_CHART.offScale}
        </text>
      )}
      <text y={10}>{SALES_CHART.actual[period]}</text>
      <text x={PLOT.right} y={HEIGHT - 3} textAnchor="end">
        {SALES_CHART.forecast}
      </text>
      {fit.earned && (
        <path
          className="chart-bar"
          opacity={0.14}
          clipPath={`url(#${clip})`}
          d={`M${at(axis.least, low)}L${at(axis.most, low)}L${at(axis.most, high)}L${at(axis.least, high)}Z`}
        />
      )}
      <path className="chart-axis" d={`M${at(axis.least, 1)}L${at(axis.most, 1)}`} />
      {dots.map((dot) => (
        <g
          key={dot.id}
          className={isOut(dot) ? 'chart-mark' : 'chart-bar'}
          opacity={0.75}
          transform={`translate(${x(dot.forecast)} ${y(onScale(dot.sales))})`}
          onClick={onChoose && (() => onChoose(dot.id))}
        >
          <title>{dot.name}</title>
          {onScale(dot.sales) === dot.sales ? (
            <circle r={radius} />
          ) : (
            <path d={dot.sales < lowest ? 'M-4 -3h8l-4 7Z' : 'M-4 3h8l-4 -7Z'} />
          )}
        </g>
      ))}
      {lit && (
        <circle
          className="chart-stairs"
          cx={x(lit.forecast)}
          cy={y(onScale(lit.sales))}
          r={radius + 3.5}
        />
      )}
    </svg>
  );
}
