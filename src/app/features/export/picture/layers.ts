import { useMemo, useState } from 'react';
import type { Catchment } from '../../../../engine/questions/types';
import { useCity, useDistance } from '../../../shared/city/useCity';
import type { Findings } from '../../../shared/findings/findings';
import type { Drawn } from '../../../shared/findings/legend/keys';
import { useResidents } from '../../../shared/solver/queries';
import { useSettings } from '../../../shared/state/settings';
import { usePlanView } from '../../../shared/view/planView';
import { useCatchment, useShowsResidents } from '../../../shared/view/useSite';

export const LAYER_NAMES = {
  tint: 'Street tint',
  pruning: 'Skipped areas',
  residents: 'Residents',
  places: 'Other places',
};

export type Chosen = Record<keyof typeof LAYER_NAMES, boolean>;

interface Layers {
  chosen: Chosen;
  choose: (chosen: Chosen) => void;
  /** The findings, less what is switched off. */
  shown: Findings;
  catchment?: Catchment;
  /** What the map has beside those findings. */
  drawn: Partial<Drawn>;
}

const NO_GAPS = new Float32Array();

/** What the picture has on it, which is at first what Plan has. */
export function usePictureLayers(findings: Findings): Layers {
  const { showTint, showPruning, showPlaces } = useSettings();
  const [chosen, choose] = useState<Chosen>({
    tint: showTint,
    pruning: showPruning,
    residents: useShowsResidents(),
    places: showPlaces,
  });
  const showAllowed = usePlanView((view) => view.showAllowed);
  const residents = useResidents(useCity(), chosen.residents);
  const catchment = useCatchment();
  const distance = useDistance();
  const shown = useMemo(
    () => ({
      ...findings,
      gaps: chosen.tint ? findings.gaps : NO_GAPS,
      allowed: showAllowed ? findings.allowed : null,
      residents,
    }),
    [findings, chosen.tint, showAllowed, residents],
  );
  const drawn = {
    pruning: chosen.pruning,
    places: chosen.places,
    catchment: catchment && {
      bands: catchment.bands.length,
      farthest: distance(catchment.bands.at(-1)!.limit),
    },
  };
  return { chosen, choose, shown, catchment, drawn };
}
