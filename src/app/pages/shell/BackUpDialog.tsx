import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { BACKUP_HOLDS_SALES } from '../../../words/disclosure';
import { saveCityAsFile } from '../../features/library/cityActions';
import { useOpenCity } from '../../shared/city/openCity';
import { holdsSales } from '../../shared/scenario/sales';
import { exportScenario } from '../../shared/scenario/scenarioFile';
import { getScenario } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';

export default function BackUpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { entry, city } = useOpenCity();
  return (
    <Dialog
      title="Keep your work"
      onClose={onClose}
      actions={
        city && (
          <>
            {entry?.own && (
              <Button variant="primary" icon={Download} onPress={() => void saveCityAsFile(entry)}>
                Save the city
              </Button>
            )}
            <Button
              variant="primary"
              icon={Download}
              onPress={() => exportScenario(getScenario(), city)}
            >
              Save the scenario
            </Button>
          </>
        )
      }
    >
      <p>
        Your work is saved in this browser only. The browser may clear it when space runs low, and
        Safari does after a week without a visit.
      </p>
      <p>
        {entry?.own ? (
          <>
            <strong>Save two files:</strong> the city has the map, and the scenario your choices.
            Open the city first, on any device.
          </>
        ) : (
          <>
            <strong>Save it as a file</strong>, which you can open again on any device.
          </>
        )}{' '}
        Later you can save from Export, and a city of your own from Manage cities.
      </p>
      {city && holdsSales(getScenario()) && <p>{BACKUP_HOLDS_SALES}</p>}
      <p>
        <strong>On an iPhone or iPad</strong>, also choose Add to Home Screen from the browser’s
        Share menu. Work lasts there. That copy starts empty, so open your files in it.
      </p>
    </Dialog>
  );
}
