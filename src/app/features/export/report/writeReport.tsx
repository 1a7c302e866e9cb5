import { writeDocument } from '../document/writeDocument';
import { basisOf } from './assumptions';
import { Basis } from './Basis';
import { Catchments } from './Catchments';
import type { Content } from './content';
import { FirstPage } from './FirstPage';
import { People } from './People';
import { Reasons } from './Reasons';
import { Rivals } from './Rivals';
import { Shortlist } from './Shortlist';
import { MOST_SITES, Sites } from './Sites';

/** The answer, the evidence, and what it rests on. Many stores get a page more. */
export function writeReport(content: Content): string {
  const { together, sites } = content.solution;
  const pages = [
    <FirstPage key="answer" content={content} />,
    <>
      <People content={content} />
      <Reasons content={content} />
      <Catchments content={content} />
      <Rivals content={content} />
    </>,
    <>
      <Shortlist content={content} />
      <Basis topics={basisOf(content)} />
    </>,
    together && sites.length > MOST_SITES && (
      <div className="listing">
        <Sites content={content} most={Infinity} />
      </div>
    ),
  ];
  return writeDocument('Site report', content, pages.filter(Boolean));
}
