import { create } from 'zustand';

interface Toast {
  message: string;
  tone?: 'info' | 'error';
  action?: { label: string; run: () => void };
  /** Stays until it is dismissed, as errors always do. */
  lasting?: boolean;
}

const SHOWN_MS = 7000;

export const useToasts = create<Toast[]>(() => []);

export function dismissToast(shown: Toast): void {
  useToasts.setState((toasts) => toasts.filter((other) => other !== shown), true);
}

const isLasting = ({ lasting, tone }: Toast): boolean => lasting === true || tone === 'error';

/** Shows a message over the page. It replaces a passing one, whose action may no longer apply. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const shown = { message, ...options };
  useToasts.setState(
    (toasts) => [...toasts.filter((other) => isLasting(other) && other.message !== message), shown],
    true,
  );
  if (!isLasting(shown)) setTimeout(() => dismissToast(shown), SHOWN_MS);
}
