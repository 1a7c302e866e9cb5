import type { ReactNode } from 'react';
import { useCity } from '../../shared/city/useCity';
import { useSettings } from '../../shared/state/settings';
import { Checkbox } from '../../shared/ui/fields';
import { useOnlineStatus } from './onlineStatus';

export function OnlineBackgroundChoice(): ReactNode {
  const wanted = useSettings((settings) => settings.onlineBackground);
  const { failed } = useOnlineStatus();
  if (!useCity().network.geographic) return null;
  return (
    <div>
      <Checkbox
        isSelected={wanted && !failed}
        onChange={(onlineBackground) => {
          useSettings.setState({ onlineBackground });
          useOnlineStatus.setState({ failed: false });
        }}
      >
        Online background
      </Checkbox>
      <p className="field-hint">
        Adds water, parks and buildings from OpenFreeMap, which will see what area you look at.
      </p>
    </div>
  );
}
