import type { ReactNode } from 'react';
import { AddressField } from '../../../shared/addresses/AddressField';
import { useCity } from '../../../shared/city/useCity';
import { useReturnFocus } from '../../../shared/ui/useReturnFocus';
import type { MapTool } from '../../../shared/view/tool';

/** Lets a tool take a typed address in place of a click, in a city that has house numbers. */
export function ToolAddress({ onAddress }: Required<Pick<MapTool, 'onAddress'>>): ReactNode {
  const city = useCity();
  useReturnFocus();
  if (!city.addresses) return null;
  return (
    <div className="tool-address card">
      <AddressField
        label="Or type an address"
        action="Test"
        // A phone's keyboard would cover the map, which is the other way to choose.
        autoFocus={matchMedia('(pointer: fine)').matches}
        onChoose={(at) => onAddress(city, at)}
      />
    </div>
  );
}
