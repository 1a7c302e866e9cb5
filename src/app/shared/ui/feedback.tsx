import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface CalloutProps {
  tone?: keyof typeof ICONS;
  action?: ReactNode;
  children: ReactNode;
}

export function Callout({ tone = 'info', action, children }: CalloutProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`callout ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon />
      <div className="stack grow">
        <div>{children}</div>
        {action}
      </div>
    </div>
  );
}

/** Without a fraction, it shows only that work goes on. */
export function Progress({ label, fraction }: { label: string; fraction?: number }): ReactNode {
  const known = fraction !== undefined;
  return (
    <ProgressBar className="progress stack" value={fraction} maxValue={1} isIndeterminate={!known}>
      <Label className="muted">{label}</Label>
      <div className="progress-track">
        <div
          className={known ? 'progress-fill' : 'progress-fill unknown'}
          style={known ? { width: `${fraction * 100}%` } : undefined}
        />
      </div>
    </ProgressBar>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  actions?: ReactNode;
  /** Announces it at once, for a fault. */
  alert?: boolean;
  children: ReactNode;
}

/** Fills a page or panel that has nothing else to show, and says what to do. */
export function EmptyState({
  icon: Icon,
  title,
  actions,
  alert,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state stack" role={alert ? 'alert' : undefined}>
      <span className="empty-state-icon">
        <Icon />
      </span>
      <h2>{title}</h2>
      <p className="muted">{children}</p>
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}
