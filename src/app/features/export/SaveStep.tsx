import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../shared/state/formatter';
import { Button } from '../../shared/ui/Button';
import { download } from '../../shared/ui/download';
import { Callout } from '../../shared/ui/feedback';
import { toast } from '../../shared/ui/toast';

export interface Saved {
  name: string;
  content: Blob;
}

interface Props {
  /** As in "Save the report". */
  thing: string;
  /** Null while the file cannot be made. */
  make: (() => Promise<Saved>) | null;
  onClose: () => void;
  children: ReactNode;
}

/** The contents of a dialog that ends in a file. After a fault they stay as the user left them. */
export function SaveStep({ thing, make, onClose, children }: Props): ReactNode {
  const saving = useMutation({ networkMode: 'always', mutationFn: () => make!() });

  function save({ name, content }: Saved): void {
    download(name, content);
    if (content.type === 'text/html')
      toast(`Saved the ${thing}. Open it to read it, or print it for a PDF.`);
    onClose();
  }

  const action = (
    <Button
      variant="primary"
      icon={Download}
      isDisabled={!make}
      isPending={saving.isPending}
      onPress={() => saving.mutate(undefined, { onSuccess: save })}
    >
      {saving.isPending ? `Drawing the ${thing}…` : `Save the ${thing}`}
    </Button>
  );
  return (
    <>
      {children}
      {saving.error && <Callout tone="error">{messageOf(saving.error)}</Callout>}
      <div className="row dialog-actions">{action}</div>
    </>
  );
}
