import './import.css';
import './steps.css';
import { type ReactNode, useEffect } from 'react';
import { useOpenCity } from '../../shared/city/openCity';
import { queryClient } from '../../shared/state/queryClient';
import { useRoute } from '../../shared/state/route';
import { useBuild } from './building';
import { BuildProgress } from './BuildProgress';
import { useDraft } from './draft';
import { DropArea } from './DropArea';
import { FilesStep } from './files/FilesStep';
import { Report } from './report/Report';
import { useSketch } from './useSketch';
import { Welcome } from './Welcome';

/** `#/import` makes a new town, and `#/import/add` adds to the open city. */
export default function ImportPage(): ReactNode {
  const adding = useRoute().rest === 'add';
  const { city } = useOpenCity();
  const build = useBuild();
  const hasFiles = useDraft(({ entries }) => entries.length > 0);
  const preparing = build.step === 'files';
  const roads = useSketch(preparing && !adding);
  useEffect(() => {
    // The build needs the processor and the memory more.
    if (!preparing) void queryClient.cancelQueries({ queryKey: ['sketch'] });
  }, [preparing]);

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
