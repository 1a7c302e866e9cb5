import type { ReactNode } from 'react';
import { GOALS } from '../../../../engine/goals';
import { SALES_WORDS } from '../../../../words/chain-report';
import { formatRange, formatRentShare } from '../../../../words/sales';
import { formatPeople } from '../../../../words/people';
import { describeBreach } from '../../../../words/rules';
import { APP_FORMATTERS } from '../../../../words/formatters';
import { gapMeaning } from '../../../shared/findings/gapWords';
import {
  type Entry,
  lookOf,
  nameOf,
  SKYLINE_MEANING,
  standingOf,
} from '../../../shared/findings/premises/entries';
import { isChartable, SkylineChart } from '../../../shared/findings/premises/SkylineChart';
import { formatRent } from '../../../shared/scenario/describeRules';
import { type Content, wordsFor } from './content';
import { forecastHeading } from './Sites';

/** Above the assumptions, and on a page of their own. */
const [MOST_PREMISES, MOST_ON_A_PAGE] = [7, 16];

/** Where not all fit, those of the best value come before the rest. The order stays. */
function chooseRows(entries: Entry[], most: number): Entry[] {
  const wanted = entries.toSorted((a, b) => Number(b.onSkyline) - Number(a.onSkyline));
  const chosen = new Set(wanted.slice(0, most));
  return entries.filter((entry) => chosen.has(entry));
}

export function Shortlist({ content, hasPage }: { content: Content; hasPage: boolean }): ReactNode {
  const { entries, solution } = content;
  const { goal, demand } = solution;
  const { distance } = wordsFor(content);
  if (entries.length === 0) return null;
  const rows = chooseRows(entries, hasPage ? MOST_ON_A_PAGE : MOST_PREMISES);
  const hasForecasts = rows.some(({ forecast }) => forecast);
  const hasShares = rows.some(({ rentShare }) => rentShare);
  const breaches = rows
    .filter(({ brokenRules }) => brokenRules.length > 0)
    .map(
      ({ letter, brokenRules }) =>
        `${letter}: ${describeBreach(brokenRules, APP_FORMATTERS[content.units])}`,
    );
  const charted = isChartable(entries);
  return (
    <section className={hasPage ? 'over-chart' : charted ? 'columns with-chart' : ''}>
      <div>
        <table>
          <thead>
            <tr>
              <th colSpan={2}>
                <h2>Vacant premises</h2>
              </th>
              <th className="end">Rent</th>
              {GOALS[goal].countsPeople && <th className="end">Gains</th>}
              <th className="end">Against the best</th>
              {hasForecasts && <th className="end">{forecastHeading(content)}</th>}
              {hasShares && (
                <th className="end">{SALES_WORDS.rentShare(content.scenario.rentPeriod)}</th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((entry) => (
              <tr key={entry.letter}>
                <td className="sign">
                  <span className={`letter ${lookOf(entry)}`}>{entry.letter}</span>
                </td>
                <td className="name">
                  <span className="two-lines">{nameOf(entry)}</span>
                </td>
                <td className="end">{entry.rent === undefined ? '–' : formatRent(entry.rent)}</td>
                {GOALS[goal].countsPeople && (
                  <td className="end">
                    {entry.spot && formatPeople(demand, entry.spot.gain! / demand.each)}
                  </td>
                )}
                <td className="end">{standingOf(entry, distance)}</td>
                {hasForecasts && (
                  <td className="end">{entry.forecast && formatRange(entry.forecast)}</td>
                )}
                {hasShares && (
                  <td className="end">{entry.rentShare && formatRentShare(entry.rentShare)}</td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="note">
          {rows.length < entries.length && `${rows.length} of ${entries.length} are listed. `}
          {solution.together && `${gapMeaning(solution)} `}
          {entries.some(({ onSkyline }) => onSkyline) && (
            <>
              <span className="letter skyline key" /> {SKYLINE_MEANING}
            </>
          )}
        </p>
        {breaches.length > 0 && <p className="note two-lines">{breaches.join(' ')}</p>}
      </div>
      {charted && <SkylineChart entries={entries} distance={distance} />}
    </section>
  );
}
