import { ArrowDown, ArrowUp, ArrowUpDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '../../../shared/ui/Button';
import { Dialog } from '../../../shared/ui/Dialog';

interface Props {
  column: string;
  levels: string[];
  onOrder: (levels: string[]) => void;
  onClose: () => void;
}

export function OrderDialog({ column, levels, onOrder, onClose }: Props): ReactNode {
  const [order, setOrder] = useState(levels);
  // The buttons at the ends stay enabled, so that the focus is not lost on arriving there.
  const move = (from: number, to: number): void =>
    setOrder(order.toSpliced(from, 1).toSpliced(Math.max(to, 0), 0, order[from]));
  const use = (): void => {
    onOrder(order);
    onClose();
  };
  return (
    <Dialog
      title="Put the values in order"
      onClose={onClose}
      actions={
        <>
          <Button icon={ArrowUpDown} onPress={() => setOrder(order.toReversed())}>
            Reverse
          </Button>
          <Button variant="primary" onPress={use}>
            Use this order
          </Button>
        </>
      }
    >
      <p className="muted user-text">The values of “{column}”, with the lowest first.</p>
      <ol className="plain-list order-list">
        {order.map((level, index) => (
          <li key={level} className="row">
            <span className="muted number">{index + 1}</span>
            <span className="grow truncate">{level}</span>
            <IconButton
              label={`Move ${level} up`}
              icon={ArrowUp}
              onPress={() => move(index, index - 1)}
            />
            <IconButton
              label={`Move ${level} down`}
              icon={ArrowDown}
              onPress={() => move(index, index + 1)}
            />
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
