import { create } from 'zustand';

interface Toast {
  message: string;
  tone?: 'info' | 'error';
  action?: { label: string; run: () => void };
  /** Stays until it is dismissed. Any other error stays until the user turns to something else. */
  lasting?: boolean;
}

const SHOWN_MS = 7000;

export const useToasts = create<Toast[]>(() => []);

function dismissWhere(isOver: (shown: Toast) => boolean): void {
  const toasts = useToasts.getState();
  if (toasts.some(isOver))
    useToasts.setState(
      toasts.filter((shown) => !isOver(shown)),
      true,
    );
}

export const dismissToast = (shown: Toast): void => dismissWhere((other) => other === shown);

export const dismissErrors = (): void =>
  dismissWhere(({ tone, lasting }) => tone === 'error' && !lasting);

/** Shows a message over the page. It replaces any that is not lasting, which may no longer apply. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const shown: Toast = { message, ...options };
  useToasts.setState(
    (toasts) => [...toasts.filter((other) => other.lasting && other.message !== message), shown],
    true,
  );
  if (!shown.lasting && shown.tone !== 'error') setTimeout(() => dismissToast(shown), SHOWN_MS);
}
