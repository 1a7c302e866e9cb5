import { attempt } from '../../features/library/cityActions';
import { withFiles } from '../../shared/importing/withFiles';
import { navigate } from '../../shared/state/route';

/** A file that is dropped on any page starts an import. */
export const TAKES_FILES = {
  onDragOver: withFiles(),
  onDrop: withFiles(({ dataTransfer }) => {
    const files = [...dataTransfer.files];
    void attempt('open the files', async () => {
      const { takeFiles } = await import('../import/DropArea');
      navigate('/import');
      takeFiles(files);
    });
  }),
};
