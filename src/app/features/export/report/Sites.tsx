import type { ReactNode } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Point } from '../../../../engine/network/types';
import type { Site, Solution } from '../../../../engine/solution/types';
import { SALES_WORDS } from '../../../../words/chain-report';
import { formatRange } from '../../../../words/sales';
import { nameSite } from '../../../../words/sites';
import { additionsOf } from '../../../shared/findings/additions';
import { describeGap, gapMeaning } from '../../../shared/findings/gapWords';
import { type Case, type Content, wordsFor } from './content';

/** How many sites, and how many closures, the first page lists. Its maps need room beside them. */
export function mostListed({ sites, closing }: Solution): number {
  if (sites.length === 0) return 8;
  return closing && sites.length + closing.stores.length > 7 ? 3 : 5;
}

export const whereIs = (site: Site): string =>
  site.inFile && !site.street ? `Edge ${site.inFile.edge}` : nameSite(site);

export const positionOf = ({ network }: City, { x, y }: Point): string =>
  (network.geographic
    ? [y, x].map((n) => n.toFixed(5))
    : [x, y].map((n) => +n.toPrecision(7))
  ).join(', ');

/** Over a column of what new sites would sell. */
export const forecastHeading = ({ outlook, scenario }: Case): string =>
  SALES_WORDS[outlook.basis.code === 'assumed' ? 'assumed' : 'forecast'](scenario.salesPeriod);

export function Rank({ site: { rank }, solution }: { site: Site; solution: Solution }): ReactNode {
  return <span className={solution.together || rank === 1 ? 'rank best' : 'rank'}>{rank}</span>;
}

function noteOn(content: Content, more: number): string {
  const { solution, entries } = content;
  const { sites, separation, together } = solution;
  return [
    more > 0 &&
      (together ? `The last page lists all ${sites.length}.` : `The map shows ${more} more.`),
    !together &&
      sites.length > 1 &&
      `Sites are at least ${wordsFor(content).rule(separation)} apart by road.`,
    !together && sites.length + entries.length > 1 && gapMeaning(solution),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The best site and its runners-up, or the new stores. */
export function Sites({ content, most }: { content: Content; most: number }): ReactNode {
  const { solution, forecasts } = content;
  const { sites, together } = solution;
  const { geographic } = content.city.network;
  const { distance } = wordsFor(content);
  const additions = together && additionsOf(solution, distance);
  if (sites.length === 0) return null;
  const note = noteOn(content, sites.length - most);
  return (
    <section>
      <table>
        <thead>
          <tr>
            <th colSpan={2}>
              <h2>
                {together ? 'The new stores' : sites.length > 1 ? 'The best sites' : 'The site'}
              </h2>
            </th>
            <th className="end">{geographic ? 'Latitude, longitude' : 'x, y'}</th>
            <th className="end">
              {additions ? `Adds: ${additions.label.toLowerCase()}` : 'Against the best'}
            </th>
            {forecasts[0] && <th className="end">{forecastHeading(content)}</th>}
          </tr>
        </thead>
        <tbody>
          {sites.slice(0, most).map((site, at) => (
            <tr key={site.rank}>
              <td className="sign">
                <Rank site={site} solution={solution} />
              </td>
              <td className="name">
                {whereIs(site)}
                {together && together.pinned[at] !== null && (
                  <span className="muted"> · pinned</span>
                )}
              </td>
              <td className="end muted">{positionOf(content.city, site)}</td>
              <td className="end">
                {additions?.figures[at] ?? (at === 0 ? 'Best' : describeGap(site, distance))}
              </td>
              {forecasts[at] && <td className="end">{formatRange(forecasts[at])}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p className="note">{note}</p>}
    </section>
  );
}
