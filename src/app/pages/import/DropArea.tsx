import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { datasetKey } from '../../../importers/layers/companions';
import { openCityFile } from '../../features/library/cityActions';
import { withFiles } from '../../shared/importing/withFiles';
import { dismissErrors, toast } from '../../shared/ui/toast';
import { backToFiles } from './building';
import { addFiles, useDraft } from './draft';

/** Each file is previewed in a worker of its own, so a whole folder's worth is refused. */
const MOST_FILES = 20;

export function takeFiles(list: Iterable<File> | null): void {
  dismissErrors();
  const files = [...(list ?? [])];
  if (files.length === 1 && /\.city$/i.test(files[0].name)) return void openCityFile(files[0]);
  const count = new Set(files.map(({ name }) => datasetKey(name))).size;
  if (count + useDraft.getState().entries.length > MOST_FILES)
    return toast(`One import takes up to ${MOST_FILES} files. You can add more afterwards.`, {
      tone: 'error',
    });
  backToFiles();
  addFiles(files);
}

/** Makes the button inside it open the file chooser. */
export function ChooseFiles({ children }: { children: ReactNode }): ReactNode {
  return (
    <FileTrigger allowsMultiple onSelect={takeFiles}>
      {children}
    </FileTrigger>
  );
}

/** Takes files that are dropped anywhere on the page. */
export function DropArea({ children }: { children: ReactNode }): ReactNode {
  const [over, setOver] = useState(false);

  return (
    <div
      className="drop-area"
      onDragOver={withFiles(() => setOver(true))}
      onDrop={withFiles(({ dataTransfer }) => {
        setOver(false);
        takeFiles(dataTransfer.files);
      })}
    >
      {children}
      {over && (
        <div className="drop-veil" onDragLeave={() => setOver(false)}>
          <FileUp />
          <span>Drop to add</span>
        </div>
      )}
    </div>
  );
}
