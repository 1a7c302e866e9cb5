import { Link2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useSettings } from '../../shared/state/settings';
import { getScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { useIsPhone } from '../../shared/ui/useMedia';
import { usePlanView } from '../../shared/view/planView';
import type { Sharing } from './ShareDialog';
import { viewOf } from './view';

const ShareDialog = lazy(() => import('./ShareDialog'));

function planAsShown(): Sharing {
  const { handle, siteRank, probe } = usePlanView.getState();
  const { showTint, showPruning, showPlaces } = useSettings.getState();
  return {
    scenarios: [getScenario()],
    view: handle ? viewOf(handle.map) : undefined,
    layers: { showTint, showPruning, showPlaces },
    siteRank,
    probe: probe ?? undefined,
  };
}

/** Shares what `gather` gives at the moment of the click; by default, Plan. */
export function ShareButton({ gather = planAsShown }: { gather?: () => Sharing }): ReactNode {
  const [sharing, setSharing] = useState<Sharing | null>(null);
  const opener = { icon: Link2, onPress: () => setSharing(gather()) };
  return (
    <>
      {useIsPhone() ? <IconButton label="Share" {...opener} /> : <Button {...opener}>Share</Button>}
      <Suspense>
        {sharing && <ShareDialog sharing={sharing} onClose={() => setSharing(null)} />}
      </Suspense>
    </>
  );
}
