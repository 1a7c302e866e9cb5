import { Download } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { CityEntry } from '../../shared/city/catalogue';
import { deleteCity } from '../../shared/city/openCity';
import { Button } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';
import { TextField } from '../../shared/ui/fields';
import { attempt, renameCity, saveCityAsFile } from './cityActions';
import { LONGEST_NAME } from './keepCity';

interface Props {
  city: CityEntry;
  onClose: () => void;
}

export function RenameDialog({ city, onClose }: Props): ReactNode {
  const [name, setName] = useState(city.name);
  const [busy, setBusy] = useState(false);
  const rename = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    setBusy(true);
    if (name.trim() !== city.name) await renameCity(city, name.trim());
    onClose();
  };
  return (
    <Dialog title="Rename the city" onClose={onClose}>
      <form className="stack" onSubmit={(event) => void rename(event)}>
        <TextField
          autoFocus
          label="Name"
          maxLength={LONGEST_NAME}
          value={name}
          onChange={setName}
        />
        <div className="row dialog-actions">
          <Button type="submit" variant="primary" isDisabled={busy || !name.trim()}>
            Rename
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

/** Deleting the user's copy of a bundled city brings the original back. */
export function DeleteDialog({ city, onClose }: Props): ReactNode {
  const verb = city.url ? 'Reset' : 'Delete';
  const remove = (): void =>
    void attempt(`${verb.toLowerCase()} ${city.name}`, () => deleteCity(city.id)).then(onClose);
  return (
    <Dialog
      title={`${verb} this city?`}
      onClose={onClose}
      actions={
        <>
          <Button icon={Download} onPress={() => void saveCityAsFile(city)}>
            Save as a file first
          </Button>
          <Button variant="danger" onPress={remove}>
            {verb}
          </Button>
        </>
      }
    >
      <p className="user-text">
        <strong>{city.name}</strong>{' '}
        {city.url
          ? 'goes back to how it came, without the places and customers that you added. Its scenarios stay.'
          : 'is removed from this browser, with its places and customers. Its scenarios come back if you open its file again.'}{' '}
        This cannot be undone.
      </p>
    </Dialog>
  );
}
