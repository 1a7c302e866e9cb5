import './addresses.css';
import { House } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { AddressMatch, Located } from '../../../engine/addresses/types';
import { describeUnchecked, describeUnmatched } from '../../../words/addresses';
import { useCity } from '../city/useCity';
import { ListRow } from '../ui/ListRow';
import { describeLocation } from './describeLocation';

export const doorsOf = (match: AddressMatch): Located[] =>
  'at' in match ? [match.at] : match.candidates;

function remarkOn(match: AddressMatch): string {
  if (!('at' in match)) return describeUnmatched(match);
  return match.unchecked && describeUnchecked(match.unchecked);
}

interface Props {
  /** Null before anything is typed, so that the status is in place when it first speaks. */
  match: AddressMatch | null;
  onPress: (at: Located) => void;
  /** A button for each row. */
  action?: (at: Located) => ReactNode;
}

/** The address that was found; or why none was, with those that may have been meant. */
export function AddressList({ match, onPress, action }: Props): ReactNode {
  const city = useCity();
  const rows = useMemo(
    () => (match ? doorsOf(match) : []).map((at) => ({ at, detail: describeLocation(city, at) })),
    [city, match],
  );
  const remark = match && remarkOn(match);
  return (
    <>
      <p className={remark ? 'address-remark small' : 'visually-hidden'} role="status">
        {remark}
      </p>
      {rows.length > 0 && (
        <ul className="rows" aria-label="Addresses">
          {rows.map(({ at, detail }) => (
            <li key={`${at.address} ${at.x} ${at.y}`}>
              <ListRow
                title={at.address}
                detail={detail}
                icon={<House className="muted" />}
                onPress={() => onPress(at)}
              >
                {action?.(at)}
              </ListRow>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
