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
import { mostListed, Sites } from './Sites';

/** How many of the residents' columns fit on a page that has this many other sections. */
const PROFILE_ROWS = [34, 12, 5];
/** And how many fit beside the catchments. */
const FEW_COLUMNS = 3;
const ROWS_ON_A_PAGE = 45;

/** Around the sites, and then what changes for today's stores. The profile goes where there is room. */
function evidencePages(content: Content, chain?: typeof ChainPages): ReactNode[] {
  const { solution, profile } = content;
  const changes = chain?.changesOf(content) ?? [];
  const hasSites = solution.sites.length > 0;
  const isShort = (profile?.columns.length ?? 0) <= 1 + FEW_COLUMNS;
  const isProfileFirst =
    isShort && hasSites && changes.length === 0 && !goalOf(solution).weighsPlaces;
  return [
    hasSites && (
      <>
        <People content={content} />
        <Reasons content={content} />
        <Catchments content={content} />
        {isProfileFirst && <Residents content={content} most={FEW_COLUMNS} />}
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

/** The closures and the new stores that the first page has no room for. */
function listPages(content: Content): ReactNode[] {
  const { together, sites, closing } = content.solution;
  const [closed, opened] = [closing?.stores.length ?? 0, together ? sites.length : 0];
  const most = mostListed(content.solution);
  const lists = [
    closed > most && <Closures key="closures" content={content} most={Infinity} />,
    opened > most && <Sites key="sites" content={content} most={Infinity} />,
  ]
    .filter((list) => list !== false)
    .map((list) => (
      <div key={list.key} className="listing">
        {list}
      </div>
    ));
  return lists.length > 1 && closed + opened <= ROWS_ON_A_PAGE ? [lists] : lists;
}

/** The answer, the evidence, today's stores, and what it all rests on. Long lists get pages of their own. */
export function writeReport(content: Content, chain?: typeof ChainPages): string {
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
    ...listPages(content),
  ];
  return writeDocument('Site report', content, pages.filter(Boolean));
}
