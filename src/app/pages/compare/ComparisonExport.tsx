import { FileText, Table } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { RESULT_WORDS } from '../../../words/comparing';
import { ExportButton, runExport } from '../../features/export/ExportButton';
import { useCity } from '../../shared/city/useCity';
import { secretsOf } from '../../shared/findings/disclosure';
import { MenuItem } from '../../shared/ui/Menu';
import type { Summary } from './summary';

const ComparisonDialog = lazy(() => import('./ComparisonDialog'));

/** There is no summary until both scenarios are solved. */
export function ComparisonExport({ summary }: { summary?: Summary }): ReactNode {
  const city = useCity();
  const [isOpen, setOpen] = useState(false);
  const saveTable = (sales: boolean): void =>
    runExport(
      import('./spreadsheet').then((files) => files.saveSpreadsheet(city, summary!, sales)),
    );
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
        <MenuItem icon={Table} detail="CSV" isDisabled={!summary} onAction={() => saveTable(false)}>
          Results and inputs
        </MenuItem>
        {summary?.pair.some((findings) => secretsOf(findings).sales) && (
          <MenuItem icon={Table} detail="CSV" onAction={() => saveTable(true)}>
            {RESULT_WORDS.withSales}
          </MenuItem>
        )}
      </ExportButton>
      <Suspense>
        {isOpen && summary && <ComparisonDialog summary={summary} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  );
}
