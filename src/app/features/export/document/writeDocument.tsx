import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { City } from '../../../../engine/city/types';
import { creditsOf, shortCredit } from '../../../shared/city/credits';
import keys from '../../../shared/findings/legend/keys.css?raw';
import marks from '../../../shared/findings/premises/marks.css?raw';
import profile from '../../../shared/findings/profile.css?raw';
import chain from './chain.css?raw';
import type { Cover } from './cover';
import styles from './document.css?raw';

/** The file needs nothing from outside, and can run nothing. */
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

/** What every document says of itself. */
export interface Front extends Cover {
  city: City;
  date: Date;
  /** A data URL. Null leaves the document to the reader's own font. */
  font: string | null;
}

export function Heading({ front, lead }: { front: Front; lead?: string }): ReactNode {
  const { title, client, author } = front;
  const names = Object.entries({ 'Prepared for': client, By: author }).filter(([, name]) => name);
  return (
    <div>
      <h1 className="two-lines">{title}</h1>
      {lead && <p className="lead two-lines">{lead}</p>}
      {names.length > 0 && (
        <p className="byline">
          {names.map(([role, name]) => (
            <span key={role} className="line">
              {role} <strong>{name}</strong>
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

/** One HTML file for printing. React escapes the user's text. */
export function writeDocument(kind: string, front: Front, pages: ReactNode[]): string {
  const { title, city, date, font } = front;
  const fontFace = `@font-face { font-family: Inter; font-weight: 100 900; src: url(${font}); }`;
  const credits = [...creditsOf(city), 'Made with Bestcorner'];
  const brief = credits.toSpliced(0, city.meta.credits.length, shortCredit(city.meta.credits));
  const html = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${kind}: ${title}`}</title>
        <style>{[font && fontFace, marks, keys, profile, styles, chain].join('\n')}</style>
      </head>
      <body>
        <main>
          {pages.map((children, at) => (
            <div key={at} className="page">
              <div className="page-head">
                <span className="line">
                  <strong>{kind}</strong> · {city.meta.name}
                  {at > 0 && ` · ${title}`}
                </span>
                <span>{date.toLocaleDateString('en-GB', { dateStyle: 'long' })}</span>
              </div>
              {children}
              <div className="page-foot">
                <span className="two-lines">
                  {(at === 0 ? credits : brief).filter(Boolean).join(' · ')}
                </span>
                <span>
                  {at + 1} of {pages.length}
                </span>
              </div>
            </div>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(html)}\n`;
}
