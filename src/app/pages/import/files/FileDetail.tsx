import type { ReactNode } from 'react';
import type { City } from '../../../../engine/city/types';
import { sayImport } from '../../../../words/importing/say';
import { openCityFile } from '../../../features/library/cityActions';
import { asksForSystem, systemQuestion } from '../../../shared/importing/SystemChoice';
import { useFormatter } from '../../../shared/state/formatter';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Callout } from '../../../shared/ui/feedback';
import { correctEntry, type Entry, removeEntry, roleOf } from '../draft';
import { answersTo } from '../questions';
import { problemOf } from '../request';
import type { RoadPreviewState } from '../useRoadPreview';
import { Answers } from './Answers';
import { ColumnTable } from './ColumnTable';
import { withLayout } from './corrections';
import { LayerChoice } from './LayerChoice';
import { PlaceOptions } from './PlaceOptions';
import { EncodingField, ReadingOptions, SystemField } from './ReadingOptions';
import { RoadOptions } from './RoadOptions';
import { ROLES } from './roles';
import { ShopChoice } from './ShopChoice';

const CHOICES = (['roads', 'nodes', 'places', 'residents', 'checkins', 'profiles'] as const).map(
  (value) => ({
    value,
    label: ROLES[value].label,
  }),
);

interface Props {
  entry: Entry;
  /** The roads that the file will join, once they are known. */
  city?: City;
  roads: RoadPreviewState;
}

function Remedy({ entry }: { entry: Entry }): ReactNode {
  if (entry.fault) return <Button onPress={() => correctEntry(entry.id, {})}>Read it again</Button>;
  const open = async (): Promise<void> => {
    if (await openCityFile(entry.file)) removeEntry(entry.id);
  };
  return roleOf(entry) === 'city' && <Button onPress={() => void open()}>Open this city</Button>;
}

/** One file: what it holds, how it is read, and its first rows. */
export function FileDetail({ entry, city, roads }: Props): ReactNode {
  const { id, file, preview, corrections } = entry;
  const role = roleOf(entry);
  const problem = problemOf(entry);
  const hasOptions = role !== 'city' && role !== 'scenario' && role !== 'nodes';
  const formatter = useFormatter();
  const fault = typeof problem === 'string' ? null : problem;
  const question = systemQuestion(fault);
  return (
    <section className="file-detail stack" aria-label="Preview" aria-busy={entry.reading}>
      <div className="row wrap">
        <div className="grow file-title">
          <h3 className="truncate">{file.name}</h3>
          <p className="muted small">
            {preview ? (preview.format?.name ?? 'Unknown') : 'Reading…'}
          </p>
        </div>
        <Select
          className="inline-field"
          label="It holds"
          placeholder="Choose…"
          options={CHOICES}
          value={CHOICES.find(({ value }) => value === role)?.value ?? null}
          onChange={(chosen) =>
            correctEntry(id, { role: chosen, corrections: withLayout(corrections, {}) })
          }
        />
        {preview && hasOptions && <ReadingOptions entry={entry} preview={preview} />}
      </div>
      {preview && preview.layers.length > 1 && <LayerChoice entry={entry} preview={preview} />}
      {fault?.code === 'encoding-wrong' ? (
        <EncodingField entry={entry} fault={fault} />
      ) : question ? (
        <Callout tone="warning">{question}</Callout>
      ) : (
        problem && (
          <Callout
            tone={fault && answersTo(fault).length > 0 ? 'warning' : 'error'}
            action={<Remedy entry={entry} />}
          >
            {typeof problem === 'string' ? problem : sayImport(problem, formatter)}
          </Callout>
        )
      )}
      {fault && <Answers entry={entry} fault={fault} />}
      {fault && asksForSystem(fault) && <SystemField entry={entry} fault={fault} />}
      {preview?.notices
        .filter(({ code }) => code !== 'layer-guessed')
        .map((notice, index) => (
          <Callout key={index}>{sayImport(notice, formatter)}</Callout>
        ))}
      {role === 'roads' && <RoadOptions entry={entry} roads={roads} />}
      {role === 'places' && preview && <PlaceOptions entry={entry} preview={preview} />}
      {role === 'checkins' && preview?.needsShop && <ShopChoice entry={entry} city={city} />}
      {preview && preview.columns.length > 0 && <ColumnTable entry={entry} preview={preview} />}
    </section>
  );
}
