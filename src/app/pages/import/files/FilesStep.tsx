import { Plus, Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { extentOf } from '../../../../importers/tables/positions/extent';
import { explainFault } from '../../../shared/importing/explainFault';
import { useFormatter } from '../../../shared/state/formatter';
import { useScenarioField } from '../../../shared/state/workspace';
import { findTown } from '../../../shared/towns/task';
import { Button } from '../../../shared/ui/Button';
import { Callout } from '../../../shared/ui/feedback';
import { startBuild } from '../building';
import { setExtent, useDraft } from '../draft';
import { ChooseFiles } from '../DropArea';
import { PreviewMap } from '../map/PreviewMap';
import { PageHeading } from '../PageHeading';
import { findObstacle, withRole } from '../request';
import { suggestName } from '../suggestName';
import { type Target, TargetChoice } from '../TargetChoice';
import { labelsOf, type RoadPreviewState } from '../useRoadPreview';
import { BuildOptions } from './BuildOptions';
import { FileDetail } from './FileDetail';
import { FileList } from './FileList';
import { ReplaceDialog } from './ReplaceDialog';

interface Props extends Target {
  roads: RoadPreviewState;
  /** Why the last build failed. */
  error?: unknown;
}

/** The files that the user brought, what was understood of them, and the way on. */
export function FilesStep({ adding, openCity, roads: previewed, error }: Props): ReactNode {
  const formatter = useFormatter();
  const fault = error ? explainFault(error, formatter) : undefined;
  const { entries, selectedId } = useDraft();
  const selected = entries.find(({ id }) => id === selectedId) ?? entries[0];
  const roads = adding ? {} : previewed;
  const city = adding
    ? openCity
    : roads.roadPreview && 'city' in roads.roadPreview
      ? roads.roadPreview.city
      : undefined;
  useEffect(() => setExtent(city && extentOf(city)), [city]);
  const [roadFile] = withRole(entries, 'roads');
  const suggestedName =
    roadFile && suggestName(roadFile.file.name, labelsOf(roads.roadPreview), roadFile.box);
  useEffect(() => useDraft.setState({ suggestedName }), [suggestedName]);
  // A corrected table must not turn a month's sales back into a year's.
  const period = useScenarioField('salesPeriod');
  const salesPeriod = adding && period !== 'year' ? period : undefined;
  useEffect(() => useDraft.setState({ salesPeriod }), [salesPeriod]);
  const obstacle = adding && !city ? 'Opening the city…' : findObstacle({ entries }, adding);
  const [checkins] = withRole(entries, 'checkins');
  const wouldReplace = adding && checkins && city?.customers;
  const [asking, setAsking] = useState(false);
  const build = (replaceCustomers: boolean): void => {
    useDraft.setState({ replaceCustomers });
    void startBuild(adding ? city!.meta.id : undefined);
  };

  return (
    <div className="import-files">
      <section className="import-panel" aria-label="Files">
        <div className="stack import-block">
          <PageHeading>Check your files</PageHeading>
          <TargetChoice adding={adding} openCity={openCity} />
          <FileList selectedId={selected.id} />
          <div className="row wrap">
            <ChooseFiles>
              <Button icon={Plus}>Add files</Button>
            </ChooseFiles>
            {!adding && !roadFile && (
              <Button icon={Search} onPress={findTown}>
                Find my town
              </Button>
            )}
          </div>
        </div>
        <BuildOptions adding={adding} city={city} />
      </section>
      <div className="import-preview">
        <PreviewMap entry={selected} city={city} roads={roads} />
        <FileDetail key={selected.id} entry={selected} city={city} roads={roads} />
      </div>
      <div className="import-foot stack">
        {fault && <Callout tone="error">{fault} Nothing that you had before was changed.</Callout>}
        <p className="muted small user-text" role="status">
          {obstacle}
        </p>
        <Button
          variant="primary"
          isDisabled={obstacle !== null}
          onPress={() => (wouldReplace ? setAsking(true) : build(false))}
        >
          {adding ? 'Add to the city' : 'Build the city'}
        </Button>
      </div>
      {asking && wouldReplace && (
        <ReplaceDialog
          city={city}
          file={checkins.file.name}
          onReplace={() => build(true)}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}
