import type { ReactNode } from 'react';
import { say } from '../../../../words/say';
import { APP_FORMATTERS } from '../../../../words/formatters';
import { legendOf } from '../../../shared/findings/legend/drawn';
import { PALETTES } from '../../../shared/map/palette';
import { Maps } from '../document/Maps';
import { Heading } from '../document/writeDocument';
import { Answer } from './Answer';
import { Closures } from './Closures';
import type { Content } from './content';
import { mostListed, Sites } from './Sites';

const MOST_WARNINGS = 2;
/** The gravest first. */
const WARNINGS = [
  'what-if',
  'negatives-outweigh',
  'only-negatives',
  'no-influence',
  'suggest-reach',
  'nothing-to-win',
  'nothing-in-reach',
  'no-rivals',
  'only-tagged-rivals',
  'named-like-ours',
  'residents-coarse',
  'reach-beyond-map',
  'off-shopping-streets',
  'too-few-businesses',
  'search-widened',
  'fewer-stores-useful',
  'fewer-stores-allowed',
  'pinned-breaks-rules',
  'roads-all-alike',
  'city-before-minutes',
];

export function FirstPage({ content }: { content: Content }): ReactNode {
  const { city, scenario, solution, maps, units } = content;
  const keys = legendOf(city, PALETTES.light, content, units, { places: true });
  const warnings = WARNINGS.flatMap((code) =>
    solution.notices.filter((notice) => notice.code === code),
  );
  return (
    <>
      <Heading front={content} lead={scenario.description} />
      <Answer content={content} />
      {warnings.slice(0, MOST_WARNINGS).map((warning) => (
        <p key={warning.code} className="warning two-lines">
          {say(warning, APP_FORMATTERS[units])}
        </p>
      ))}
      <Maps maps={maps} keys={keys} />
      <Closures content={content} most={mostListed(solution)} />
      <Sites content={content} most={mostListed(solution)} />
    </>
  );
}
