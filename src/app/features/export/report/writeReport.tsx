import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { creditsOf } from '../../../shared/city/credits';
import marks from '../../../shared/findings/premises/marks.css?raw';
import { Basis } from './Basis';
import type { Content } from './content';
import { FirstPage } from './FirstPage';
import { People } from './People';
import { Reasons } from './Reasons';
import styles from './report.css?raw';
import { Shortlist } from './Shortlist';
import { MOST_SITES, Sites } from './Sites';

/** The file needs nothing from outside, and can run nothing. */
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

interface PageProps {
  content: Content;
  number: number;
  of: number;
  children: ReactNode;
}

function Page({ content: { city, date }, number, of, children }: PageProps): ReactNode {
  return (
    <div className="page">
      <div className="page-head">
        <span className="line">
          <strong>Site report</strong> · {city.meta.name}
        </span>
        <span>{date.toLocaleDateString('en-GB', { dateStyle: 'long' })}</span>
      </div>
      {children}
      <div className="page-foot">
        <span className="line">{[...creditsOf(city), 'Made with Bestcorner'].join(' · ')}</span>
        <span>
          {number} of {of}
        </span>
      </div>
    </div>
  );
}

/** Two, and one each for premises that the people leave no room for, and for many stores. */
function pagesOf(content: Content): ReactNode[] {
  const { solution, effects, entries } = content;
  const premisesApart = effects !== undefined && entries.length > 0;
  return [
    <FirstPage key="first" content={content} />,
    <>
      <People content={content} />
      <Reasons content={content} />
      {!premisesApart && <Shortlist content={content} />}
      <Basis content={content} />
    </>,
    premisesApart && <Shortlist content={content} />,
    solution.together && solution.sites.length > MOST_SITES && (
      <div className="listing">
        <Sites content={content} most={Infinity} />
      </div>
    ),
  ].filter(Boolean);
}

/** One HTML file for printing. React escapes the user's text. `font` is a data URL. */
export function writeReport(content: Content, font: string | null): string {
  const fontFace = `@font-face { font-family: Inter; font-weight: 100 900; src: url(${font}); }`;
  const pages = pagesOf(content);
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`Site report: ${content.scenario.name || content.city.meta.name}`}</title>
        <style>{[font && fontFace, marks, styles].join('\n')}</style>
      </head>
      <body>
        <main>
          {pages.map((children, at) => (
            <Page key={at} content={content} number={at + 1} of={pages.length}>
              {children}
            </Page>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
