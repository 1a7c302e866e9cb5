import { LocateFixed } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Site } from '../../../engine/solution/types';
import { nameArea, nameSite } from '../../../words/sites';
import { useCity } from '../../shared/city/useCity';
import { IconButton } from '../../shared/ui/Button';
import { showPoints } from '../../shared/view/planView';

function Corner({ site }: { site: Site }): ReactNode {
  const { geographic } = useCity().network;
  const coordinates = geographic
    ? `${site.y.toFixed(5)}, ${site.x.toFixed(5)}`
    : `x ${Number(site.x.toPrecision(7))}, y ${Number(site.y.toPrecision(7))}`;
  return (
    <>
      <div className="best-corner">
        <p className="best-street" title={site.address ? 'The nearest address' : undefined}>
          {site.address ??
            site.street ??
            (site.inFile ? `Edge ${site.inFile.edge}` : nameSite(site))}
        </p>
        {site.street && site.crossStreet && <p className="best-cross"> at {site.crossStreet}</p>}
      </div>
      <p className="best-position muted small number">{coordinates}</p>
    </>
  );
}

function Neighbourhood({ site }: { site: Site }): ReactNode {
  const [area, around] = nameArea(site);
  return (
    <div className="best-corner">
      <p className="best-street">{area}</p>
      {around && <p className="best-cross"> {around}</p>}
    </div>
  );
}

export const BestSite = memo(function BestSite({ site }: { site: Site }): ReactNode {
  return (
    <div className="best-site">
      <div className="row">
        <span className="rank best" aria-hidden>
          1
        </span>
        <h2 className="grow">Best site</h2>
        <IconButton
          compact
          label="Show the best site on the map"
          icon={LocateFixed}
          onPress={() => showPoints([site], 16)}
        />
      </div>
      {site.approximate ? <Neighbourhood site={site} /> : <Corner site={site} />}
    </div>
  );
});
