import { create } from 'zustand';

interface Toast {
  message: string;
  tone?: 'info' | 'error';
  action?: { label: string; run: () => void };
  /** Stays until it is dismissed. An error stays until then, or until the user moves on. */
  lasting?: boolean;
}

const SHOWN_MS = 7000;

export const useToasts = create<Toast[]>(() => []);

export function dismissToast(shown: Toast): void {
  useToasts.setState((toasts) => toasts.filter((other) => other !== shown), true);
}

export function dismissErrors(): void {
  if (useToasts.getState().some(({ tone }) => tone === 'error'))
    useToasts.setState((toasts) => toasts.filter(({ tone }) => tone !== 'error'), true);
}

const isLasting = ({ lasting, tone }: Toast): boolean => lasting === true || tone === 'error';

/** Shows a message over the page. It replaces a passing one or an error, which may no longer apply. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const shown = { message, ...options };
  useToasts.setState(
    (toasts) => [...toasts.filter((other) => other.lasting && other.message !== message), shown],
    true,
  );
  if (!isLasting(shown)) setTimeout(() => dismissToast(shown), SHOWN_MS);
}
