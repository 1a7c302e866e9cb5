import { memo, type ReactNode } from 'react';
import { MOST_SITES } from '../../../engine/scenario/scenario';
import type { Site, Solution } from '../../../engine/solution/types';
import { say } from '../../../words/say';
import { DistanceField } from '../../shared/city/DistanceField';
import { useDistance } from '../../shared/city/useCity';
import { describeGap, gapMeaning } from '../../shared/findings/gapWords';
import { useFormatter } from '../../shared/state/formatter';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Select } from '../../shared/ui/choices';
import { Section } from '../../shared/ui/Section';
import { Sales } from './Sales';
import { SiteRow } from './SiteRow';

const COUNTS = [1, 2, 3, 5, 10, 20, 50, MOST_SITES];
/** Each forecast is a question to the worker, so the others get theirs when they are chosen. */
const MOST_PRICED = 10;

const SiteChoices = memo(function SiteChoices({
  defaultSeparation,
}: {
  defaultSeparation: number;
}): ReactNode {
  const top = useScenarioField('top');
  const separation = useScenarioField('separation');
  const counts = [...new Set([...COUNTS, top])].sort((a, b) => a - b);
  return (
    <div className="row">
      <Select
        className="grow"
        label="Sites to find"
        value={top}
        options={counts.map((value) => ({
          value,
          label: value === 1 ? 'The best only' : `Top ${value}`,
        }))}
        onChange={(count) => editScenario({ top: count })}
      />
      <DistanceField
        className="grow"
        label="At least this far apart"
        isDisabled={top === 1}
        value={separation ?? defaultSeparation}
        onChange={(apart) => editScenario({ separation: apart })}
      />
    </div>
  );
});

export const RunnersUp = memo(function RunnersUp({
  solution,
  chosen,
}: {
  solution: Solution;
  chosen: Site;
}): ReactNode {
  const distance = useDistance();
  const { sites, notices } = solution;
  const formatter = useFormatter();
  return (
    <Section title="Runners-up">
      {sites.length > 1 && (
        <ol className="rows" aria-label="Sites">
          {sites.map((site) => (
            <li key={site.rank}>
              <SiteRow site={site} isAnswer={site.rank === 1} current={site === chosen}>
                <span className="site-figures number small">
                  {site.rank === 1 ? 'Best' : describeGap(site, distance)}
                  {(site.rank <= MOST_PRICED || site === chosen) && (
                    <Sales of="row" sites={[site]} />
                  )}
                </span>
              </SiteRow>
            </li>
          ))}
        </ol>
      )}
      <SiteChoices defaultSeparation={solution.separation} />
      {sites.length > 1 && <p className="muted small">{gapMeaning(solution)}</p>}
      {notices
        .filter(({ code }) => code === 'fewer-sites')
        .map((notice) => (
          <p key={notice.code} className="muted small">
            {say(notice, formatter)}
          </p>
        ))}
    </Section>
  );
});
