import { FileText, Table } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { ExportButton, runExport } from '../../features/export/ExportButton';
import { useCity } from '../../shared/city/useCity';
import { MenuItem } from '../../shared/ui/Menu';
import type { Summary } from './summary';

const ComparisonDialog = lazy(() => import('./ComparisonDialog'));

/** There is no summary until both scenarios are solved. */
export function ComparisonExport({ summary }: { summary?: Summary }): ReactNode {
  const city = useCity();
  const [isOpen, setOpen] = useState(false);
  const saveTable = (): void =>
    runExport(import('./spreadsheet').then((files) => files.saveSpreadsheet(city, summary!)));
  return (
    <>
      <ExportButton>
        <MenuItem
          icon={FileText}
          detail="HTML"
          isDisabled={!summary}
          onAction={() => setOpen(true)}
        >
          Report of the comparison…
        </MenuItem>
        <MenuItem icon={Table} detail="CSV" isDisabled={!summary} onAction={saveTable}>
          Results and inputs
        </MenuItem>
      </ExportButton>
      <Suspense>
        {isOpen && summary && <ComparisonDialog summary={summary} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  );
}
