import { Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSettings } from '../../shared/state/settings';
import { IconButton } from '../../shared/ui/Button';
import { Segmented } from '../../shared/ui/choices';
import { Flyout } from '../../shared/ui/Dialog';

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const UNITS = [
  { value: 'metric', label: 'Metres' },
  { value: 'imperial', label: 'Miles' },
] as const;

export function Preferences(): ReactNode {
  const settings = useSettings();
  return (
    <Flyout label="Preferences" trigger={<IconButton label="Preferences" icon={Settings2} />}>
      <div className="field">
        <span className="field-label">Theme</span>
        <Segmented
          label="Theme"
          options={THEMES}
          value={settings.theme}
          onChange={(theme) => useSettings.setState({ theme })}
        />
      </div>
      <div className="field">
        <span className="field-label">Distances</span>
        <Segmented
          label="Distances"
          options={UNITS}
          value={settings.units}
          onChange={(units) => useSettings.setState({ units })}
        />
      </div>
      <p className="field-hint">Your work is kept in this browser, and sent nowhere.</p>
    </Flyout>
  );
}
