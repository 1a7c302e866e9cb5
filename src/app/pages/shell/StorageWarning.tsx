import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileName } from '../../shared/scenario/names';
import { tellOfSales } from '../../shared/scenario/scenarioFile';
import { getScenario } from '../../shared/state/workspace';
import { saveNow, useSaving } from '../../shared/storage/autosave';
import { Button } from '../../shared/ui/Button';
import { download } from '../../shared/ui/download';

function downloadScenario(): void {
  const scenario = getScenario();
  download(
    fileName(scenario, '.scenario.json'),
    new Blob([JSON.stringify(scenario, null, 2)], { type: 'application/json' }),
  );
  tellOfSales(scenario);
}

export function StorageWarning(): ReactNode {
  const problem = useSaving((saving) => saving.problem);
  if (!problem) return null;
  return (
    <div className="storage-warning row wrap" role="alert">
      <TriangleAlert />
      <span>{problem} You can go on working, but changes last only until this tab closes.</span>
      <Button compact onPress={downloadScenario}>
        Download scenario
      </Button>
      <Button compact onPress={() => void saveNow()}>
        Try saving again
      </Button>
    </div>
  );
}
