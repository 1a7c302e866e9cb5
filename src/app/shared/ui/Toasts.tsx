import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './Button';
import { dismissToast, useToasts } from './toast';

export function Toasts(): ReactNode {
  const toasts = useToasts();
  return (
    <div className="toasts stack" role="log" aria-label="Messages" data-react-aria-top-layer>
      {toasts.map((shown) => (
        <div key={shown.message} className={`toast row ${shown.tone ?? ''}`}>
          {shown.tone === 'error' && <CircleAlert />}
          <span className="grow">{shown.message}</span>
          {shown.action && (
            <Button
              compact
              onPress={() => {
                dismissToast(shown);
                shown.action?.run();
              }}
            >
              {shown.action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onPress={() => dismissToast(shown)} />
        </div>
      ))}
    </div>
  );
}
