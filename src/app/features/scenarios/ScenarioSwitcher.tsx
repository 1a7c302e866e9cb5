import { ChevronDown, Copy, Download, Ellipsis, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useCity } from '../../shared/city/useCity';
import { scenarioName } from '../../shared/scenario/names';
import { exportScenario } from '../../shared/scenario/scenarioFile';
import {
  addScenario,
  getScenario,
  selectScenario,
  useScenario,
  useWorkspace,
} from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { Menu, MenuItem, MenuSection, MenuSeparator } from '../../shared/ui/Menu';
import * as actions from './actions';
import { RenameDialog } from './RenameDialog';

function ScenarioMenu(): ReactNode {
  const { examples } = useCity().meta;
  const { scenarios, activeId } = useWorkspace();
  const name = scenarioName(useScenario());
  return (
    <Menu
      trigger={
        <Button variant="quiet" aria-label={`Scenario: ${name}`}>
          <span className="truncate">{name}</span>
          <ChevronDown className="muted" />
        </Button>
      }
    >
      <MenuSection title="Saved in this browser" selectionMode="single" selectedKeys={[activeId]}>
        {scenarios.map(({ id, scenario }) => (
          <MenuItem key={id} id={id} onAction={() => selectScenario(id)}>
            {scenarioName(scenario)}
          </MenuItem>
        ))}
      </MenuSection>
      {examples.length > 0 && (
        <MenuSection title="Start from an example">
          {examples.map((example, index) => (
            <MenuItem key={index} onAction={() => addScenario(example)}>
              {scenarioName(example)}
            </MenuItem>
          ))}
        </MenuSection>
      )}
    </Menu>
  );
}

export function ScenarioSwitcher(): ReactNode {
  const city = useCity();
  const [renaming, setRenaming] = useState(false);
  return (
    <>
      <ScenarioMenu />
      <span className="grow" />
      <Menu
        placement="bottom end"
        trigger={<IconButton label="Scenario actions" icon={Ellipsis} />}
      >
        <MenuItem icon={Pencil} onAction={() => setRenaming(true)}>
          Rename…
        </MenuItem>
        <MenuItem icon={Copy} onAction={() => void actions.duplicateScenario()}>
          Duplicate
        </MenuItem>
        <MenuItem icon={Trash2} onAction={() => actions.deleteScenario(city)}>
          Delete
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Download} onAction={() => exportScenario(getScenario(), city)}>
          Save as a file
        </MenuItem>
        <MenuItem icon={FolderOpen} onAction={() => void actions.importScenario(city)}>
          Open a scenario file…
        </MenuItem>
      </Menu>
      {renaming && <RenameDialog onClose={() => setRenaming(false)} />}
    </>
  );
}
