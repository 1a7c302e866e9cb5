import type { ReactNode } from 'react';
import { goalOf } from '../../../../engine/goals';
import { writeDocument } from '../document/writeDocument';
import { basisOf } from './assumptions';
import { Basis } from './Basis';
import { Catchments } from './Catchments';
import type * as ChainPages from './chain/pages';
import { Closures } from './Closures';
import type { Content } from './content';
import { FirstPage } from './FirstPage';
import { People } from './People';
import { Reasons } from './Reasons';
import { Residents } from './Residents';
import { Rivals } from './Rivals';
import { Shortlist } from './Shortlist';
import { MOST_SITES, Sites } from './Sites';

/** How many of the residents' columns fit on a page that has this many other sections. */
const PROFILE_ROWS = [30, 14, 5];

/** Around the sites, and then what changes for today's stores. The profile goes where there is room. */
function evidencePages(content: Content, chain?: typeof ChainPages): ReactNode[] {
  const { solution, profile } = content;
  const changes = chain?.changesOf(content) ?? [];
  const hasSites = solution.sites.length > 0;
  const isProfileFirst = hasSites && changes.length === 0 && !goalOf(solution).weighsPlaces;
  return [
    hasSites && (
      <>
        <People content={content} />
        <Reasons content={content} />
        <Catchments content={content} />
        {isProfileFirst && <Residents content={content} most={PROFILE_ROWS[2]} />}
        <Rivals content={content} />
      </>
    ),
    (changes.length > 0 || (profile && !isProfileFirst)) && (
      <>
        {changes}
        <Residents content={content} most={PROFILE_ROWS[changes.length]} />
      </>
    ),
  ];
}

/** The answer, the evidence, today's stores, and what it all rests on. Long lists get pages of their own. */
export function writeReport(content: Content, chain?: typeof ChainPages): string {
  const { together, sites, closing } = content.solution;
  // A chain's assumptions fill their page.
  const isShortlistApart = content.hasSales && content.entries.length > 0;
  const shortlist = <Shortlist content={content} hasPage={isShortlistApart} />;
  const pages = [
    <FirstPage key="answer" content={content} />,
    ...evidencePages(content, chain),
    isShortlistApart && shortlist,
    ...(chain?.pagesOf(content) ?? []),
    <>
      {!isShortlistApart && shortlist}
      <Basis topics={basisOf(content)} />
    </>,
    closing && closing.stores.length > MOST_SITES && (
      <div className="listing">
        <Closures content={content} most={Infinity} />
      </div>
    ),
    together && sites.length > MOST_SITES && (
      <div className="listing">
        <Sites content={content} most={Infinity} />
      </div>
    ),
  ];
  return writeDocument('Site report', content, pages.filter(Boolean));
}
