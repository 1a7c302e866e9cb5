import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ALL_FOLDERS } from '../../../../importers/layers/types';
import { formatSize } from '../../../shared/importing/wording';
import { IconButton } from '../../../shared/ui/Button';
import { ListRow } from '../../../shared/ui/ListRow';
import { type Entry, removeEntry, roleOf, tagOf, useDraft } from '../draft';
import { problemOf } from '../request';
import { layerOf } from './LayerChoice';
import { ROLES } from './roles';

function FileRow({ entry, current }: { entry: Entry; current: boolean }): ReactNode {
  const { id, file, preview, reading } = entry;
  const tag = tagOf(entry);
  const role = roleOf(entry);
  const { label, icon } = ROLES[role ?? 'unknown'];
  const faulty = !reading && problemOf(entry) !== null;
  const layer = layerOf(entry);
  const Icon = faulty ? CircleAlert : icon;
  const words = [
    reading && !preview ? 'Reading…' : label,
    layer && layer !== ALL_FOLDERS && `layer “${layer}”`,
    faulty && 'needs a look',
    role === 'places' && tag && (tag === 'mine' ? 'my stores' : `tagged ${tag}`),
    formatSize(file.size),
  ];
  return (
    <ListRow
      title={file.name}
      detail={words.filter(Boolean).join(' · ')}
      icon={
        <span className={faulty ? 'file-icon faulty' : 'file-icon'}>
          <Icon />
        </span>
      }
      current={current}
      onPress={() => useDraft.setState({ selectedId: id })}
    >
      <IconButton label={`Remove ${file.name}`} icon={X} onPress={() => removeEntry(id)} />
    </ListRow>
  );
}

export function FileList({ selectedId }: { selectedId: string }): ReactNode {
  const { entries } = useDraft();
  return (
    <ul className="rows" aria-busy={entries.some(({ reading }) => reading)}>
      {entries.map((entry) => (
        <li key={entry.id}>
          <FileRow entry={entry} current={entry.id === selectedId} />
        </li>
      ))}
    </ul>
  );
}
