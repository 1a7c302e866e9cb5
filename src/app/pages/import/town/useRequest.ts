import { useEffect, useRef, useState } from 'react';
import { explainFault } from '../../../shared/importing/explainFault';

interface Request {
  busy: boolean;
  fault?: string;
  start: (job: (signal: AbortSignal) => Promise<void>) => void;
  cancel: () => void;
}

/** One request at a time to an outside server. It is never repeated, and ends with its component. */
export function useRequest(): Request {
  const controller = useRef<AbortController>(null);
  const [state, setState] = useState<Pick<Request, 'busy' | 'fault'>>({ busy: false });
  useEffect(() => () => controller.current?.abort(), []);
  return {
    ...state,
    start(job) {
      if (controller.current) return;
      const { signal } = (controller.current = new AbortController());
      const settle = (fault?: string): void => {
        controller.current = null;
        setState({ busy: false, fault: signal.aborted ? undefined : fault });
      };
      setState({ busy: true });
      job(signal).then(
        () => settle(),
        (error: unknown) => settle(explainFault(error)),
      );
    },
    cancel: () => controller.current?.abort(),
  };
}
