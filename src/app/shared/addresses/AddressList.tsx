import './addresses.css';
import { Crosshair, House, MapPin, Signpost } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { AddressMatch, Located } from '../../../engine/addresses/types';
import { describeUnchecked, describeUnmatched, titleLocated } from '../../../words/addresses';
import { useCity } from '../city/useCity';
import { useFormatter } from '../state/formatter';
import { ListRow } from '../ui/ListRow';
import { describeLocation } from './describeLocation';

export const doorsOf = (match: AddressMatch): Located[] =>
  'at' in match ? [match.at] : match.candidates;

const ICONS = { door: House, corner: Crosshair, street: Signpost, point: MapPin };

function remarkOn(match: AddressMatch, listsNearest?: boolean): string {
  const unchecked = match.unchecked && describeUnchecked(match.unchecked);
  if ('at' in match) return unchecked && `${unchecked} This map has:`;
  return `${unchecked} ${describeUnmatched(match, listsNearest)}`.trim();
}

function Icon({ at: { kind } }: { at: Located }): ReactNode {
  const Shape = ICONS[kind ?? 'door'];
  return <Shape className="muted" />;
}

interface Props {
  /** Null before anything is typed, so that the status is in place when it first speaks. */
  match: AddressMatch | null;
  onPress: (at: Located) => void;
  /** A button for each row. */
  action?: (at: Located) => ReactNode;
  /** Whether the nearest names to an unknown street are listed below. */
  listsNearest?: boolean;
}

/** The address that was found; or why none was, with those that may have been meant. */
export function AddressList({ match, onPress, action, listsNearest }: Props): ReactNode {
  const city = useCity();
  const formatter = useFormatter();
  const rows = useMemo(
    () =>
      (match ? doorsOf(match) : []).map((at) => ({
        at,
        detail: describeLocation(city, at, formatter),
      })),
    [city, match, formatter],
  );
  const remark = match && remarkOn(match, listsNearest);
  return (
    <>
      <p className={remark ? 'address-remark small' : 'visually-hidden'} role="status">
        {remark}
      </p>
      {rows.length > 0 && (
        <ul className="rows address-rows" aria-label="Addresses">
          {rows.map(({ at, detail }) => (
            <li key={`${at.address} ${at.x} ${at.y}`}>
              <ListRow
                title={titleLocated(at)}
                detail={detail}
                icon={<Icon at={at} />}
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
