import { type ReactNode, useMemo } from 'react';
import { formatCount, formatRough } from '../../../shared/ui/format';
import { Schematic } from '../example/Schematic';
import { momentOf } from '../lesson/moment';
import type { Run } from '../lesson/run';
import { townBox } from '../map/boxes';
import { SearchMap } from '../map/SearchMap';
import { MEASURES } from './measures';

export interface Runner {
  label: string;
  method: string;
  run: Run;
  /** The work done by the end of each decision. */
  work: number[];
}

export function Lane({
  runner,
  clock,
  baseline,
}: {
  runner: Runner;
  clock: number;
  baseline: Runner;
}): ReactNode {
  const { label, method, run, work } = runner;
  const ahead = work.findIndex((done) => done > clock);
  const step = ahead < 0 ? Infinity : ahead;
  const moment = useMemo(() => momentOf(run, step), [run, step]);
  const { finished, best, stats } = moment;
  const [total, whole] = [work.at(-1) ?? 0, baseline.work.at(-1) ?? 0];
  const share =
    runner === baseline || whole === 0
      ? ''
      : ` with ${formatRough((100 * total) / whole)}% of the work (${formatCount(total)})`;
  return (
    <section className="learn-lane" aria-label={label}>
      <div className="learn-pane-head">
        <h2>
          {label} <span className="muted">{method}</span>
        </h2>
      </div>
      <div className="learn-lane-map">
        {run.example ? (
          <Schematic moment={moment} />
        ) : (
          <SearchMap moment={moment} label={`Map of ${label}`} view={townBox(baseline.run)} />
        )}
      </div>
      <p className={`learn-lane-result ${finished ? 'finished' : ''}`}>
        <span>{finished ? `Finished${share}` : 'Searching…'}</span>
        <span className="number">{best ? `Best ${run.scale.text(best.score)}` : 'No site'}</span>
      </p>
      <dl className="learn-measures">
        {MEASURES.map(({ key, name }) => (
          <div key={key}>
            <dt>{name}</dt>
            <dd>
              <span className="learn-bar-track">
                <span
                  style={{
                    width: `${(100 * stats[key]) / (baseline.run.solution.stats[key] || 1)}%`,
                  }}
                />
              </span>
              <strong className="number">{formatCount(stats[key])}</strong>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
