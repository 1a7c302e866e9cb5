import { Check, MapPin } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { OVERPASS_ENDPOINT } from '../../../../importers/services/overpass';
import { findTowns, PHOTON_ENDPOINT, type Town } from '../../../../importers/services/photon';
import { OVERPASS_TERMS, PHOTON_TERMS } from '../../../../words/importing/services';
import { Button } from '../../../shared/ui/Button';
import { Dialog } from '../../../shared/ui/Dialog';
import { Callout } from '../../../shared/ui/feedback';
import { TextField } from '../../../shared/ui/fields';
import { ListRow } from '../../../shared/ui/ListRow';
import { Section } from '../../../shared/ui/Section';
import { photonEndpoint, useServers } from './servers';
import { townAt } from './townAt';
import { TownDownload } from './TownDownload';
import { useRequest } from './useRequest';

function ServerFields(): ReactNode {
  const { overpass, photon } = useServers();
  return (
    <Section
      title="Servers"
      summary={overpass || photon ? 'Your own' : 'Public'}
      startsOpen={false}
    >
      <TextField
        label="Overpass server"
        placeholder={OVERPASS_ENDPOINT}
        inputMode="url"
        value={overpass}
        onChange={(typed) => useServers.setState({ overpass: typed })}
      />
      <TextField
        label="Photon server"
        placeholder={PHOTON_ENDPOINT}
        inputMode="url"
        value={photon}
        onChange={(typed) => useServers.setState({ photon: typed })}
      />
    </Section>
  );
}

export function FindTownDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [words, setWords] = useState('');
  const [towns, setTowns] = useState<Town[] | null>(null);
  const [town, setTown] = useState<Town | null>(null);
  const { busy, fault, start } = useRequest();
  const search = (event: FormEvent): void => {
    event.preventDefault();
    start(async (signal) => {
      setTowns(null);
      setTown(null);
      const typed = townAt(words);
      const found = typed
        ? [typed]
        : await findTowns(words, { endpoint: photonEndpoint(), signal });
      setTowns(found);
      setTown(found[0] ?? null);
    });
  };
  return (
    <Dialog title="Find my town" onClose={onClose}>
      <form className="row town-form" onSubmit={search}>
        <TextField
          autoFocus
          className="grow"
          label="Town"
          placeholder="Its name, or latitude, longitude"
          value={words}
          onChange={setWords}
        />
        <Button type="submit" isDisabled={!words.trim()} isPending={busy}>
          {busy ? 'Searching…' : 'Search'}
        </Button>
      </form>
      {fault && <Callout tone="error">{fault}</Callout>}
      <div role="status" className={towns?.length === 0 ? 'muted' : 'visually-hidden'}>
        {towns &&
          (towns.length === 0
            ? 'No town has that name. Try adding its country.'
            : `Towns found: ${towns.length}`)}
      </div>
      {town && towns && (
        <>
          <ul className="rows town-list">
            {towns.map((each, index) => (
              <li key={index}>
                <ListRow
                  title={each.name}
                  detail={each.region}
                  icon={each === town ? <Check /> : <MapPin className="muted" />}
                  current={each === town}
                  onPress={() => setTown(each)}
                />
              </li>
            ))}
          </ul>
          <TownDownload key={towns.indexOf(town)} town={town} onDone={onClose} />
        </>
      )}
      <p className="muted small">
        {PHOTON_TERMS} {OVERPASS_TERMS}
      </p>
      <div className="town-servers">
        <ServerFields />
      </div>
    </Dialog>
  );
}
