import type { ReactNode } from 'react';
import { formatPeople, peopleLabel } from '../../../../words/people';
import { BY_WAY } from '../../../../words/travel';
import { bandColour } from '../../../shared/findings/bands';
import { PALETTES } from '../../../shared/map/palette';
import { type Content, wordsFor } from './content';
import { Rank, whereIs } from './Sites';
import { SKETCH_RADIUS, sketchesOf } from './sketch';

const BOX = [-1, -1, 2, 2].map((times) => times * SKETCH_RADIUS).join(' ');

const colourOf = (band: number, count: number): string => bandColour(PALETTES.light, band, count);

function Sketch({ paths }: { paths: string[] }): ReactNode {
  return (
    <svg className="sketch" viewBox={BOX} aria-hidden>
      {paths
        .map((path, band) => <path key={band} d={path} stroke={colourOf(band, paths.length)} />)
        .reverse()}
      <circle r={10} />
    </svg>
  );
}

/** The streets around each site, and how many people live along them. */
export function Catchments({ content }: { content: Content }): ReactNode {
  const { catchments, solution, scenario, city } = content;
  const { distance } = wordsFor(content);
  const [{ bands, town }] = catchments;
  const sites = solution.sites.slice(0, catchments.length);
  const sketches = sketchesOf(catchments, sites, city.network.geographic);
  const within = (site: number, band: number): number =>
    catchments[site].bands.slice(0, band + 1).reduce((sum, { residents }) => sum + residents, 0);
  return (
    <section>
      <h2>Catchments: who lives nearby, {BY_WAY[scenario.travel]}</h2>
      <table className="catchments">
        <thead>
          <tr>
            <th>{peopleLabel(town)}</th>
            {sites.map((site, at) => (
              <th key={site.rank}>
                <Sketch paths={sketches[at]} />
                <span className="catchment-site">
                  <Rank site={site} solution={solution} />
                  <span className="two-lines">{whereIs(site)}</span>
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {bands.map(({ limit }, band) => (
            <tr key={limit}>
              <td>
                <span className="swatch" style={{ background: colourOf(band, bands.length) }} />
                Within {distance(limit)}
              </td>
              {sites.map(({ rank }, at) => (
                <td key={rank}>{formatPeople(town, within(at, band))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">
        All residents count here, whoever serves them today.
        {sites.length > 1 && ' The sketches are at one scale, and two sites may share people.'}
        {sites.length < solution.sites.length &&
          ` These are the first ${sites.length} of ${solution.sites.length}.`}
      </p>
    </section>
  );
}
