import { useEffect } from 'react';
import { useLesson } from './store';

/** Large type, and the whole screen where the browser allows it. */
export function present(presenting: boolean): void {
  useLesson.setState({ presenting });
  const refused = (): void => {
    // The large type works without it.
  };
  const leaveIfEnded = (): void => {
    if (document.fullscreenElement && !useLesson.getState().presenting)
      document.exitFullscreen().catch(refused);
  };
  // The presentation may have ended by the time that the browser grants the screen.
  if (presenting) document.documentElement.requestFullscreen?.().then(leaveIfEnded, refused);
  else leaveIfEnded();
}

/** A presentation ends when the browser leaves full screen, or the user leaves the page. */
export function usePresentationEnd(): void {
  useEffect(() => {
    const changed = (): void => {
      if (!document.fullscreenElement) present(false);
    };
    document.addEventListener('fullscreenchange', changed);
    return () => {
      document.removeEventListener('fullscreenchange', changed);
      present(false);
    };
  }, []);
}
