import type { ReactNode } from 'react';
import type { Review } from '../../../../engine/chain/types';
import { CHANGE_NAMES, formatShift, REVIEW_TERMS } from '../../../../words/chain';
import { formatPeople } from '../../../../words/people';
import { COLUMN_HINTS, COLUMN_NAMES, formatPeopleRange } from '../../../../words/review';
import {
  ASSUMED_MEANING,
  FLAWS,
  formatRange,
  formatSales,
  formatShare,
  STANDINGS,
} from '../../../../words/sales';
import { type CellProps, KeepCell, NameCell, OwnerCell, StoreName, TypedCell } from './cells';
import type { Row } from './rows';

export interface Column {
  id: keyof typeof COLUMN_NAMES;
  /** In pixels, at the least. */
  width: number;
  grows?: boolean;
  hint?: string;
  /** Figures stand on the right, and sort from the largest. */
  isFigure?: boolean;
  valueOf: (row: Row) => string | number | null;
  cell: (props: CellProps) => ReactNode;
}

function figures(
  valueOf: (row: Row) => number | null,
  write: (value: number, row: Row) => string,
): Pick<Column, 'isFigure' | 'valueOf' | 'cell'> {
  const cell = ({ row }: CellProps): ReactNode =>
    valueOf(row) !== null && write(valueOf(row)!, row);
  return { isFigure: true, valueOf, cell };
}

const typed = (field: 'format' | 'size' | 'sales', width: number): Column => ({
  id: field,
  width,
  isFigure: field !== 'format',
  valueOf: (row) => row[field],
  cell: (props) => (props.row.ours || field !== 'sales') && <TypedCell {...props} field={field} />,
});

function ofCustomers({ demand, whatIf }: Review, distance: (length: number) => string): Column[] {
  const changes = new Map(whatIf?.stores.map(({ id, change }) => [id, change]));
  const supposed: Column = {
    id: 'whatIf',
    width: 130,
    hint: COLUMN_HINTS.whatIf,
    ...figures(
      ({ id, shift }) => (changes.has(id) ? shift : null),
      (shift, { id }) =>
        [changes.get(id) && CHANGE_NAMES[changes.get(id)!], formatShift(demand, shift)]
          .filter(Boolean)
          .join(' '),
    ),
  };
  const served = (value: number, { customers }: Row): number | null =>
    customers > 0 ? value : null;
  return [
    {
      id: 'customers',
      width: 98,
      hint: REVIEW_TERMS.customers,
      ...figures(
        ({ customers }) => customers,
        (count) => formatPeople(demand, count),
      ),
    },
    ...(whatIf ? [supposed] : []),
    {
      id: 'radius',
      width: 88,
      hint: REVIEW_TERMS.radius,
      ...figures((row) => served(row.radius, row), distance),
    },
    {
      id: 'share',
      width: 62,
      hint: REVIEW_TERMS.share,
      ...figures((row) => served(row.share, row), formatShare),
    },
  ];
}

function ofClosing({ demand, basis }: Review): Column[] {
  return [
    {
      id: 'ifClosed',
      width: 124,
      hint: basis.code === 'fitted' ? COLUMN_HINTS.ifClosedRange : REVIEW_TERMS.ifClosed,
      ...figures(
        ({ ifClosed }) => ifClosed,
        (lost, row) => formatPeopleRange(demand, row.ifClosedRange ?? { low: lost, high: lost }),
      ),
    },
    {
      id: 'sharesWith',
      width: 130,
      grows: true,
      hint: REVIEW_TERMS.sharesWith,
      valueOf: (row) => row.sharesMostWith?.name ?? null,
      cell: ({ row }) => row.sharesMostWith && <StoreName store={row.sharesMostWith} />,
    },
  ];
}

function ofSales({ basis, stores }: Review): Column[] {
  const hasSales = stores.some(({ sales }) => sales !== null);
  const noteOn = ({ standing, flaw }: Row): string | null => {
    if (standing) return STANDINGS[standing].label;
    return flaw && (hasSales || flaw === 'outside') ? FLAWS[flaw].label : null;
  };
  const forecast: Column = {
    id: 'forecast',
    width: 146,
    hint: COLUMN_HINTS.forecast,
    ...figures(
      (row) => row.forecast?.middle ?? null,
      (_, row) => formatRange(row.forecast!),
    ),
  };
  const assumed: Column = {
    id: 'assumed',
    width: 132,
    hint: ASSUMED_MEANING,
    ...figures((row) => row.assumedSales, formatSales),
  };
  const note: Column = {
    id: 'note',
    width: 124,
    valueOf: noteOn,
    cell: ({ row }) =>
      noteOn(row) && <span className={`badge ${row.standing ?? 'flaw'}`}>{noteOn(row)}</span>,
  };
  return [
    typed('sales', 100),
    ...(basis.code === 'fitted' ? [forecast] : basis.code === 'assumed' ? [assumed] : []),
    ...(hasSales || stores.some(({ flaw }) => flaw === 'outside') ? [note] : []),
  ];
}

/** What the model says comes first, since a phone shows only the first few. */
export const columnsOf = (review: Review, distance: (length: number) => string): Column[] => [
  {
    id: 'name',
    width: 140,
    grows: true,
    valueOf: ({ name }) => name,
    cell: (props) => <NameCell {...props} />,
  },
  ...ofCustomers(review, distance),
  ...ofClosing(review),
  ...ofSales(review),
  {
    id: 'owner',
    width: 76,
    valueOf: ({ ours }) => Number(!ours),
    cell: (props) => <OwnerCell {...props} />,
  },
  typed('format', 80),
  typed('size', 64),
  {
    id: 'keep',
    width: 56,
    hint: COLUMN_HINTS.keep,
    valueOf: ({ keep }) => Number(!keep),
    cell: (props) => <KeepCell {...props} />,
  },
];
