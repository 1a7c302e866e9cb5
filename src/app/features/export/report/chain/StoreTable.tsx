import { Fragment, type ReactNode } from 'react';
import type { StoreReview } from '../../../../../engine/chain/types';
import { NETWORK_WORDS } from '../../../../../words/chain-report';
import type { Case } from '../content';
import { StoreName } from '../StoreName';
import { type Group, storesIn } from './telling-stores';

export interface Column {
  heading: string;
  cell: (store: StoreReview) => ReactNode;
  /** Figures stand at the end of their cell. */
  className?: string;
}

interface Props {
  content: Case;
  groups: Group[];
  columns: Column[];
  /** As they are on the map. */
  isNumbered?: boolean;
}

export function StoreTable({ content, groups, columns, isNumbered }: Props): ReactNode {
  const all = storesIn(groups);
  const lead = isNumbered ? 2 : 1;
  return (
    <table className="stores">
      <thead>
        <tr>
          <th colSpan={lead}>{NETWORK_WORDS.store}</th>
          {columns.map(({ heading, className = 'end' }) => (
            <th key={heading} className={className}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {groups.map(({ title, stores }, at) => (
          <Fragment key={at}>
            {title && (
              <tr>
                <th colSpan={lead + columns.length}>{title}</th>
              </tr>
            )}
            {stores.map((store) => (
              <tr key={store.id}>
                {isNumbered && (
                  <td className="sign">
                    <span className="rank ours">{all.indexOf(store) + 1}</span>
                  </td>
                )}
                <td className="name">
                  <StoreName content={content} store={store} />
                </td>
                {columns.map(({ heading, cell, className = 'end' }) => (
                  <td key={heading} className={className}>
                    {cell(store)}
                  </td>
                ))}
              </tr>
            ))}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
