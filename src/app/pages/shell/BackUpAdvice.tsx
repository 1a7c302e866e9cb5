import { Download, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { saveCityAsFile } from '../../features/library/cityActions';
import { useOpenCity } from '../../shared/city/openCity';
import { exportScenario } from '../../shared/scenario/scenarioFile';
import { getScenario } from '../../shared/state/workspace';
import { useBackUpAdvice } from '../../shared/storage/lasting';
import { Button, IconButton } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';

const dismiss = (): void => useBackUpAdvice.setState(false, true);

function BackUpDialog(): ReactNode {
  const { entry, city } = useOpenCity();
  return (
    <Dialog
      title="Keep your work"
      onClose={dismiss}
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
      <p>
        <strong>On an iPhone or iPad</strong>, also choose Add to Home Screen from the browser’s
        Share menu. Work lasts there. That copy starts empty, so open your files in it.
      </p>
    </Dialog>
  );
}

/** Where the browser has not agreed to keep the user's work, says how they can. */
export function BackUpAdvice(): ReactNode {
  const shown = useBackUpAdvice();
  const [reading, setReading] = useState(false);
  if (!shown) return null;
  return (
    <div className="back-up-advice row">
      <span className="small">This browser may clear your work.</span>
      <Button compact onPress={() => setReading(true)}>
        Back it up
      </Button>
      <IconButton compact label="Not now" icon={X} onPress={dismiss} />
      {reading && <BackUpDialog />}
    </div>
  );
}
