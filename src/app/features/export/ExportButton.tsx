import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../shared/state/formatter';
import { Button, IconButton } from '../../shared/ui/Button';
import { Menu } from '../../shared/ui/Menu';
import { toast } from '../../shared/ui/toast';
import { useIsPhone } from '../../shared/ui/useMedia';

/** For an export that has no dialog in which to show its fault. */
export function runExport(job: Promise<void>): void {
  job.catch((error: unknown) => toast(`The export failed. ${messageOf(error)}`, { tone: 'error' }));
}

/** Opens a menu of the children. */
export function ExportButton({ children }: { children: ReactNode }): ReactNode {
  const trigger = useIsPhone() ? (
    <IconButton label="Export" icon={Download} />
  ) : (
    <Button icon={Download}>Export</Button>
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      {children}
    </Menu>
  );
}
