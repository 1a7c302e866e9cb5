import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from '../../shared/ui/Button';
import { TextField } from '../../shared/ui/fields';
import { toast } from '../../shared/ui/toast';

export function LinkField({ link }: { link: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      // Plain HTTP hosts have no clipboard.
      row.current?.querySelector('input')?.select();
      toast('The link is selected. Copy it with Ctrl+C, or from the menu.');
    }
  }
  return (
    <div ref={row} className="row">
      <TextField
        className="grow"
        label="Link"
        hideLabel
        isReadOnly
        value={link}
        onFocus={({ target }) => (target as HTMLInputElement).select()}
      />
      <Button variant="primary" autoFocus icon={copied ? Check : Copy} onPress={() => void copy()}>
        {copied ? 'Copied' : 'Copy link'}
      </Button>
    </div>
  );
}
