import type { ReactNode } from 'react';
import { Dialog } from '../../../shared/ui/Dialog';

const KEYS: [string[], string][] = [
  [['→', 'Page Down'], 'Step'],
  [['←', 'Page Up'], 'Step back'],
  [['Space', 'P'], 'Play or pause'],
  [['N'], 'Jump to the next prune'],
  [['Home', 'End'], 'Go to the start, or the answer'],
  [['0–9'], 'Scrub to that tenth of the search'],
  [['+', '−'], 'Faster, slower'],
  [['G'], 'Group the steps of a large search'],
  [['S'], 'Show the numbers'],
  [['F'], 'Present, in large type'],
  [['?'], 'Show these keys'],
];

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <dl className="learn-keys">
        {KEYS.map(([keys, action]) => (
          <div key={action} className="row">
            <dt className="grow">{action}</dt>
            <dd className="row">
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
