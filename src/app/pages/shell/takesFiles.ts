import type { DragEvent } from 'react';
import { attempt } from '../../features/library/cityActions';
import { navigate } from '../../shared/state/route';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes('Files');

/** A file that is dropped on any page starts an import. Left to itself, the browser would leave the app to show it. */
export const TAKES_FILES = {
  onDragOver: (event: DragEvent): void => void (hasFiles(event) && event.preventDefault()),
  onDrop(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    void attempt('open the files', async () => {
      const { takeFiles } = await import('../import/DropArea');
      navigate('/import');
      takeFiles(files);
    });
  },
};
