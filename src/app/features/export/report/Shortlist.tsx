import type { ReactNode } from 'react';
import { GOALS } from '../../../../engine/goals';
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

const MOST_PREMISES = 7;

/** Where not all fit, those of the best value come before the rest. The order stays. */
function chooseRows(entries: Entry[]): Entry[] {
  const wanted = entries.toSorted((a, b) => Number(b.onSkyline) - Number(a.onSkyline));
  const chosen = new Set(wanted.slice(0, MOST_PREMISES));
  return entries.filter((entry) => chosen.has(entry));
}

export function Shortlist({ content }: { content: Content }): ReactNode {
  const { entries, solution } = content;
  const { goal, demand } = solution;
  const { distance } = wordsFor(content);
  if (entries.length === 0) return null;
  const rows = chooseRows(entries);
  const breaches = rows
    .filter(({ brokenRules }) => brokenRules.length > 0)
    .map(
      ({ letter, brokenRules }) =>
        `${letter}: ${describeBreach(brokenRules, APP_FORMATTERS[content.units])}`,
    );
  const charted = isChartable(entries);
  return (
    <section className={charted ? 'columns with-chart' : ''}>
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
