import { Crosshair, Signpost } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCity } from '../../shared/city/useCity';
import { formatCorner } from '../../shared/ui/format';
import { ListRow } from '../../shared/ui/ListRow';
import { revealPoint, showPoints, usePlanView } from '../../shared/view/planView';
import type { FoundStreets } from './searchStreets';
import { streetPoints } from './streets';

const MOST_STREETS = 3;

export function StreetResults({ found: { streets, corners } }: { found: FoundStreets }): ReactNode {
  const { network } = useCity();
  if (streets.length + corners.length === 0) return null;
  return (
    <div>
      <h3 className="subheading">Streets</h3>
      <ul className="rows">
        {corners.slice(0, MOST_STREETS).map(({ x, y, ...names }) => (
          <li key={formatCorner(names)}>
            <ListRow
              title={formatCorner(names)}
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
              onPress={() => showPoints(streetPoints(network, name), 16.5)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
