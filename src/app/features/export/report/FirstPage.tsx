import type { ReactNode } from 'react';
import type { Site } from '../../../../engine/plan/types';
import { say } from '../../../../words/say';
import { APP_VOICES } from '../../../../words/voices';
import { describeGap, gapMeaning } from '../../../shared/findings/gapWords';
import { inASentence } from '../../../shared/findings/inASentence';
import { formatCorner, formatPercent, plural } from '../../../shared/ui/format';
import { type Content, wordsFor } from './content';

const MOST_SITES = 5;
const WARNINGS = [
  'negatives-outweigh',
  'only-negatives',
  'no-influence',
  'suggest-reach',
  'no-business-near',
];

const whereIs = (site: Site): string =>
  site.inFile && !site.street ? `Edge ${site.inFile.edge}` : formatCorner(site);

function Figures({ content }: { content: Content }): ReactNode {
  const { pulls, pushes, firmness, scenario } = content;
  const { distance } = wordsFor(content);
  const counted = scenario.reach === undefined ? '' : ' within reach';
  const nearestNegative = pushes.places.reduce((a, b) => Math.min(a, b.distance), Infinity);
  const figures = [
    pulls.places.length > 0 && [
      distance(pulls.meanDistance),
      `on average, by road, to ${plural(pulls.places.length, 'positive place')}${counted}`,
    ],
    pushes.places.length > 0 && [
      distance(nearestNegative),
      'by road to the nearest place to keep away from',
    ],
    [
      firmness.largestMove === 0 ? 'Stays put' : `Moves up to ${distance(firmness.largestMove)}`,
      `in ${firmness.trials.length} trials with each influence varied by up to ${formatPercent(firmness.variation)}`,
    ],
  ].filter((figure) => figure !== false);
  return (
    <div className="figures">
      {figures.map(([figure, meaning]) => (
        <p key={meaning}>
          <strong>{figure}</strong> {meaning}
        </p>
      ))}
    </div>
  );
}

function Sites({ content }: { content: Content }): ReactNode {
  const { sites, separation } = content.solution;
  const { geographic } = content.city.network;
  const { distance, setting } = wordsFor(content);
  const position = ({ x, y }: Site): string =>
    (geographic ? [y, x].map((n) => n.toFixed(5)) : [x, y].map((n) => +n.toPrecision(7))).join(
      ', ',
    );
  const more = sites.length - MOST_SITES;
  return (
    <section>
      <table>
        <thead>
          <tr>
            <th colSpan={2}>
              <h2>{sites.length > 1 ? 'The best sites' : 'The site'}</h2>
            </th>
            <th className="end">{geographic ? 'Latitude, longitude' : 'x, y'}</th>
            <th className="end">Against the best</th>
          </tr>
        </thead>
        <tbody>
          {sites.slice(0, MOST_SITES).map((site) => (
            <tr key={site.rank}>
              <td className="sign">
                <span className={site.rank === 1 ? 'rank best' : 'rank'}>{site.rank}</span>
              </td>
              <td className="name">{whereIs(site)}</td>
              <td className="end muted">{position(site)}</td>
              <td className="end">{site.rank === 1 ? 'Best' : describeGap(site, distance)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {sites.length + content.entries.length > 1 && (
        <p className="note">
          {more > 0 && `The map shows ${more} more. `}
          {sites.length > 1 && `Sites are at least ${setting(separation)} apart by road. `}
          {gapMeaning(sites)}
        </p>
      )}
    </section>
  );
}

export function FirstPage({ content }: { content: Content }): ReactNode {
  const { scenario, solution, picture, preparedFor, preparedBy } = content;
  const [best] = solution.sites;
  const warning = solution.notices.find(({ code }) => WARNINGS.includes(code));
  const byline = [preparedFor && `for ${preparedFor}`, preparedBy && `by ${preparedBy}`];
  return (
    <>
      <div>
        <h1 className="line">{scenario.name || 'A new store'}</h1>
        {scenario.description && <p className="lead two-lines">{scenario.description}</p>}
        {byline.some(Boolean) && (
          <p className="muted line">Prepared {byline.filter(Boolean).join(' ')}</p>
        )}
      </div>
      <section className="answer">
        <h2>Best site</h2>
        <p className="corner two-lines">{whereIs(best)}</p>
        <p className="two-lines">{inASentence(content, wordsFor(content).distance)}</p>
        <Figures content={content} />
      </section>
      {warning && <p className="warning two-lines">{say(warning, APP_VOICES[content.units])}</p>}
      {picture ? (
        <figure className="map">
          <img src={picture} alt={`Map of the tagged places and the best site, ${whereIs(best)}`} />
        </figure>
      ) : (
        <p className="note">The browser that made this report could not draw a map.</p>
      )}
      <Sites content={content} />
    </>
  );
}
