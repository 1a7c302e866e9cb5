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
  children: ReactNode;
}

const listsAllStores = ({ solution }: Content): boolean =>
  solution.together !== undefined && solution.sites.length > MOST_SITES;

function Page({ content, number, children }: PageProps): ReactNode {
  const { city, date } = content;
  return (
    <div className={number > 2 ? 'page listing' : 'page'}>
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
          {number} of {listsAllStores(content) ? 3 : 2}
        </span>
      </div>
    </div>
  );
}

/** One HTML file that prints on two pages, and a third for many stores. React escapes the user's text. `font` is a data URL. */
export function writeReport(content: Content, font: string | null): string {
  const fontFace = `@font-face { font-family: Inter; font-weight: 100 900; src: url(${font}); }`;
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
          <Page content={content} number={1}>
            <FirstPage content={content} />
          </Page>
          <Page content={content} number={2}>
            <People content={content} />
            <Reasons content={content} />
            <Shortlist content={content} />
            <Basis content={content} />
          </Page>
          {listsAllStores(content) && (
            <Page content={content} number={3}>
              <Sites content={content} most={Infinity} />
            </Page>
          )}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
