import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { EmptyState, Progress } from '../ui/feedback';
import { useDownload } from './cityFile';
import { useOpenCity } from './openCity';
import { CityContext } from './useCity';

function Loading({ name }: { name: string }): ReactNode {
  const { fraction } = useDownload();
  return (
    <div className="empty-state">
      <Progress label={`Opening ${name}…`} fraction={fraction} />
    </div>
  );
}

/** Shows its children once the chosen city is open; until then its progress or fault, unless `quiet`. */
export function CityGate({ quiet, children }: { quiet?: boolean; children: ReactNode }): ReactNode {
  const { entry, city, problem, retry } = useOpenCity();
  if (city)
    return (
      <CityContext key={city.meta.id} value={city}>
        {children}
      </CityContext>
    );
  if (quiet) return null;
  const name = entry?.name ?? 'the city';
  if (!problem) return <Loading name={name} />;
  return (
    <EmptyState
      alert
      icon={CloudOff}
      title={`Could not open ${name}`}
      actions={
        <Button variant="primary" onPress={retry}>
          Try again
        </Button>
      }
    >
      {problem} Your scenarios are safe.
    </EmptyState>
  );
}
