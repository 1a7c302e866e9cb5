import { type FormEvent, type ReactNode, useState } from 'react';
import { editScenario, useScenario, useWorkspace } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';
import { TextField } from '../../shared/ui/fields';

export function RenameDialog({ onClose }: { onClose: () => void }): ReactNode {
  const scenario = useScenario();
  const { scenarios, activeId } = useWorkspace();
  const [typed, setTyped] = useState(scenario.name ?? '');
  const [description, setDescription] = useState(scenario.description ?? '');
  const name = typed.trim();
  const taken = scenarios.some((saved) => saved.id !== activeId && saved.scenario.name === name);

  function save(event: FormEvent): void {
    event.preventDefault();
    editScenario({ name, description: description.trim() || undefined });
    onClose();
  }

  return (
    <Dialog title="Rename the scenario" onClose={onClose}>
      <form className="stack" onSubmit={save}>
        <TextField
          label="Name"
          hint={taken ? 'Another scenario has this name.' : undefined}
          autoFocus
          maxLength={100}
          value={typed}
          onChange={setTyped}
          onFocus={({ target }) => (target as HTMLInputElement).select()}
        />
        <TextField
          label="Description"
          hint="It shows under the name, and in the report."
          maxLength={300}
          value={description}
          onChange={setDescription}
        />
        <div className="row dialog-actions">
          <Button onPress={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" isDisabled={name === '' || taken}>
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
