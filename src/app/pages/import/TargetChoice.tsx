import type { ReactNode } from 'react';
import type { City } from '../../../engine/city/types';
import { navigate } from '../../shared/state/route';
import { Segmented } from '../../shared/ui/choices';

export interface Target {
  /** Whether the files go into the open city, rather than make a new one. */
  adding: boolean;
  openCity?: City;
}

export function TargetChoice({ adding, openCity }: Target): ReactNode {
  if (!openCity && !adding) return null;
  return (
    <Segmented
      label="Where the files go"
      className="import-target"
      value={adding ? '/import/add' : '/import'}
      options={[
        { value: '/import', label: 'New town' },
        { value: '/import/add', label: `Add to ${openCity?.meta.name ?? 'the open city'}` },
      ]}
      onChange={(path) => navigate(path, { replace: true })}
    />
  );
}
