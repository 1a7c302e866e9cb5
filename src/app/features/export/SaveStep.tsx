import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../shared/state/voice';
import { Button } from '../../shared/ui/Button';
import { Dialog } from '../../shared/ui/Dialog';
import { download } from '../../shared/ui/download';
import { Callout } from '../../shared/ui/feedback';
import { toast } from '../../shared/ui/toast';

export interface Saved {
  name: string;
  content: Blob;
}

interface Props {
  title: string;
  /** As in "Save the report". */
  thing: string;
  /** Null while the file cannot be made. */
  make: (() => Promise<Saved>) | null;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that ends in a file. After a fault it stays open, as the user left it. */
export function SaveDialog({ title, thing, make, onClose, children }: Props): ReactNode {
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
    <Dialog wide title={title} onClose={onClose} actions={action}>
      {children}
      {saving.error && <Callout tone="error">{messageOf(saving.error)}</Callout>}
    </Dialog>
  );
}
