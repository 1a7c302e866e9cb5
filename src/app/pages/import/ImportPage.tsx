import './import.css';
import './steps.css';
import type { ReactNode } from 'react';
import { useOpenCity } from '../../shared/city/openCity';
import { useRoute } from '../../shared/state/route';
import { useBuild } from './building';
import { BuildProgress } from './BuildProgress';
import { useDraft } from './draft';
import { DropArea } from './DropArea';
import { FilesStep } from './files/FilesStep';
import { Report } from './report/Report';
import { useRoadPreview } from './useRoadPreview';
import { Welcome } from './Welcome';

/** `#/import` makes a new town, and `#/import/add` adds to the open city. */
export default function ImportPage(): ReactNode {
  const adding = useRoute().rest === 'add';
  const { city } = useOpenCity();
  const build = useBuild();
  const hasFiles = useDraft(({ entries }) => entries.length > 0);
  const roads = useRoadPreview(build.step === 'files' && !adding);

  if (build.step === 'building') return <BuildProgress {...build} />;
  if (build.step === 'report') return <Report {...build} />;
  return (
    <DropArea>
      {hasFiles ? (
        <FilesStep adding={adding} openCity={city} roads={roads} error={build.error} />
      ) : (
        <Welcome adding={adding} openCity={city} />
      )}
    </DropArea>
  );
}
