import { Crosshair, Signpost } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { AddressMatch } from '../../../engine/addresses/types';
import { titleLocated } from '../../../words/addresses';
import { nameSite } from '../../../words/sites';
import { testAddress } from '../../shared/addresses/addresses';
import { AddressList, doorsOf } from '../../shared/addresses/AddressList';
import { useCity } from '../../shared/city/useCity';
import { Button } from '../../shared/ui/Button';
import { ListRow } from '../../shared/ui/ListRow';
import { revealPoint, showPoints, usePlanView } from '../../shared/view/planView';
import { useSite } from '../../shared/view/useSite';
import type { FoundStreets } from './searchStreets';
import { streetPoints } from './streets';

const MOST_STREETS = 3;
/** On the way to 2500, the map must not fly to 2, 25 and 250. */
const PAUSE_MS = 600;

function useHighlight(street: string | undefined, { address, corners }: FoundStreets): void {
  useEffect(() => {
    const marked = corners.slice(0, MOST_STREETS).map((at) => ({ ...at, address: at.street }));
    usePlanView.setState({ highlight: { street, doors: address ? doorsOf(address) : marked } });
    return () => usePlanView.setState({ highlight: null });
  }, [street, address, corners]);
}

type Shows = { onShow: () => void };

function AddressResults({ match, onShow }: Shows & { match: AddressMatch }): ReactNode {
  const city = useCity();
  const canTest = useSite() !== undefined;
  useEffect(() => {
    if (!('at' in match) || match.unchecked) return;
    const timer = setTimeout(() => revealPoint(match.at), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [match]);
  return (
    <div>
      <h3 className="subheading">Address</h3>
      <AddressList
        match={match}
        listsNearest
        onPress={(at) => {
          showPoints([at], 17);
          onShow();
        }}
        action={(at) =>
          canTest && (
            <Button
              compact
              aria-label={`Test ${titleLocated(at)}`}
              onPress={() => testAddress(city, at)}
            >
              Test
            </Button>
          )
        }
      />
    </div>
  );
}

export function StreetResults({ found, onShow }: Shows & { found: FoundStreets }): ReactNode {
  const { streets, corners, address } = found;
  const { network } = useCity();
  const [pressed, setPressed] = useState<string>();
  const lit = streets.length === 1 ? streets[0] : streets.find((name) => name === pressed);
  const middle = address && 'at' in address && address.at.kind === 'street' ? address.at : null;
  useHighlight(middle?.street ?? lit, found);
  // These follow a "Did you mean:".
  const areOffers = address && 'nearest' in address && address.candidates.length === 0;
  return (
    <>
      {address && <AddressResults match={address} onShow={onShow} />}
      {streets.length + corners.length > 0 && (
        <div>
          {!areOffers && <h3 className="subheading">Streets</h3>}
          <ul className="rows address-rows">
            {corners.slice(0, MOST_STREETS).map(({ x, y, ...names }) => (
              <li key={nameSite(names)}>
                <ListRow
                  title={nameSite(names)}
                  detail="Test this corner against the best site"
                  icon={<Crosshair className="muted" />}
                  onPress={() => {
                    usePlanView.setState({ probe: { x, y } });
                    revealPoint({ x, y });
                  }}
                />
              </li>
            ))}
            {streets.slice(0, MOST_STREETS).map((name) => (
              <li key={name}>
                <ListRow
                  title={name}
                  detail="Add “&” and a cross street for a corner"
                  icon={<Signpost className="muted" />}
                  current={name === lit}
                  onPress={() => {
                    setPressed(name);
                    showPoints(streetPoints(network, name), 16.5);
                    onShow();
                  }}
                />
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
