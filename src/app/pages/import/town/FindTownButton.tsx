import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../../shared/ui/Button';
import { FindTownDialog } from './FindTownDialog';

export function FindTownButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={Search} onPress={() => setOpen(true)}>
        Find my town
      </Button>
      {open && <FindTownDialog onClose={() => setOpen(false)} />}
    </>
  );
}
