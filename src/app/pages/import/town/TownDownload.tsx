import { Download } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { areaOf, squareAround } from '../../../../importers/services/area';
import { OverpassClient } from '../../../../importers/services/overpass';
import type { Town } from '../../../../importers/services/photon';
import { area, longLength } from '../../../../words/importing/measures';
import { formatSize } from '../../../shared/importing/wording';
import { useFormatter } from '../../../shared/state/formatter';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Callout, Progress } from '../../../shared/ui/feedback';
import { addFile, useDraft } from '../draft';
import { overpassEndpoint, useServers } from './servers';
import { useRequest } from './useRequest';

/** One for the page, since it holds the replies and the server's pause. */
const overpass = new OverpassClient();

/** Kilometres each way. */
const SIDES = [2, 4, 8, 12];
const SUGGESTED = 0;
const COVERS: Record<Town['covers'], string> = {
  all: 'All of it',
  middle: 'Its middle',
  unknown: 'Around its centre',
};

/** Counts down the pause that a server asked for. */
function useSecondsToWait(): number {
  const pausedUntil = useServers((servers) => servers.pausedUntil);
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return Math.max(0, Math.ceil((pausedUntil - now) / 1000));
}

export function TownDownload({ town, onDone }: { town: Town; onDone: () => void }): ReactNode {
  const [side, setSide] = useState(SUGGESTED);
  const [received, setReceived] = useState(0);
  const { busy, fault, start, cancel } = useRequest();
  const seconds = useSecondsToWait();
  const formatter = useFormatter();
  const box = side === SUGGESTED ? town.box : squareAround(town.centre, side);

  const download = async (signal: AbortSignal): Promise<void> => {
    setReceived(0);
    const reply = await overpass
      .download(box, { endpoint: overpassEndpoint(), signal, onBytes: setReceived })
      .finally(() => {
        const pause = overpass.secondsToWait();
        if (pause > 0) useServers.setState({ pausedUntil: Date.now() + pause * 1000 });
      });
    if (signal.aborted) return;
    useDraft.setState({ name: town.name });
    addFile(new File([reply], `${town.name}.json`), { box });
    onDone();
  };

  if (busy) {
    return (
      <div className="row">
        <Progress
          label={received > 0 ? `Downloading: ${formatSize(received)}` : 'Waiting for the server…'}
        />
        <Button autoFocus onPress={cancel}>
          Cancel
        </Button>
      </div>
    );
  }
  const suggested = `${COVERS[town.covers]}, ${area(areaOf(town.box), formatter)}`;
  return (
    <>
      {fault && <Callout tone="error">{fault}</Callout>}
      <div className="row wrap town-form">
        <Select
          className="grow"
          label="Area"
          options={[
            { value: SUGGESTED, label: suggested },
            ...SIDES.map((value) => ({
              value,
              label: `${longLength(value * 1000, formatter)} across its centre`,
            })),
          ]}
          value={side}
          onChange={setSide}
        />
        <Button
          variant="primary"
          icon={Download}
          isDisabled={seconds > 0}
          onPress={() => start(download)}
        >
          {seconds > 0 ? `Wait ${seconds} s` : 'Download'}
        </Button>
      </div>
    </>
  );
}
