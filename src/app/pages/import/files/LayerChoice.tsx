import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FilePreview } from '../../../../importers/build/types';
import { ALL_FOLDERS } from '../../../../importers/layers/types';
import { layerLabel } from '../../../../words/importing/formats';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { addLayerOf, correctEntry, type Entry, useDraft } from '../draft';
import { withLayout } from './corrections';

export const layerOf = ({ corrections, preview }: Entry): string | undefined =>
  (preview?.layers.length ?? 0) > 1
    ? (corrections.layer ??
      preview!.layers.find((name) => name === preview!.layer) ??
      preview!.layers[0])
    : undefined;

export function LayerChoice({ entry, preview }: { entry: Entry; preview: FilePreview }): ReactNode {
  const { entries } = useDraft();
  const inUse = entries.filter(({ file }) => file === entry.file).map(layerOf);
  const spare = preview.layers.find((layer) => layer !== ALL_FOLDERS && !inUse.includes(layer));
  return (
    <div className="row wrap">
      <Select
        className="inline-field"
        label="Layer"
        options={preview.layers.toSorted().map((value) => ({ value, label: layerLabel(value) }))}
        value={layerOf(entry) ?? null}
        onChange={(layer) =>
          correctEntry(entry.id, {
            role: undefined,
            corrections: withLayout(entry.corrections, { layer }),
          })
        }
      />
      {spare && (
        <Button variant="quiet" icon={Layers} onPress={() => addLayerOf(entry, spare)}>
          Use another layer too
        </Button>
      )}
    </div>
  );
}
