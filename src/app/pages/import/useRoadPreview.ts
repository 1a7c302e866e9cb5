import { skipToken, useQuery } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Background } from '../../../engine/city/types';
import type { Progress } from '../../../engine/messages';
import type { ImportStage } from '../../../importers/build/messages';
import type { BuildRequest, IndexedRoads, RoadsFile } from '../../../importers/build/types';
import type { RoadPreview } from '../../../importers/road-preview';
import { sayImport } from '../../../words/importing/say';
import { inWorker } from '../../shared/importing/buildWorker';
import { identityOf } from '../../shared/state/identity';
import { queryClient } from '../../shared/state/queryClient';
import { useFormatter } from '../../shared/state/formatter';
import { useDraft } from './draft';
import { roadsFile, withRole } from './request';

export interface RoadPreviewState {
  roadPreview?: RoadPreview;
  error?: unknown;
  /** Set while the roads are being read. */
  progress?: { label: string; fraction?: number };
}

/** The preview shows the whole file as it is read by default, since the user chooses these options on it. */
const DEFAULTS = { box: undefined, joinCrossings: undefined, speedUnit: undefined };

const useProgress = create<{ stage?: ImportStage; fraction: number }>(() => ({ fraction: 0 }));

/** Equal only for requests that give the same indexed roads. */
const keyOf = ({ roads, maxJoinDistance }: BuildRequest): string[] => [
  'road-preview',
  JSON.stringify({ roads, maxJoinDistance }, (_, value) =>
    value instanceof File ? identityOf(value) : value,
  ),
];

function startPreview(roads: RoadsFile, signal: AbortSignal): Promise<RoadPreview> {
  useProgress.setState({ fraction: 0 }, true);
  const onProgress = proxy((stage: ImportStage, fraction: number) => {
    if (!signal.aborted) useProgress.setState({ stage, fraction: Math.round(fraction * 50) / 50 });
  });
  return inWorker<RoadPreview>((api) => api.previewRoads(roads, onProgress), signal);
}

/** The towns and districts that a road file names. */
export const labelsOf = (roadPreview?: RoadPreview): Background['labels'] =>
  !roadPreview
    ? []
    : 'sample' in roadPreview
      ? roadPreview.sample.towns
      : roadPreview.city.background.labels;

/** The draft's roads, read in the background so that they can be seen before building. */
export function useRoadPreview(enabled: boolean): RoadPreviewState {
  const { entries } = useDraft();
  const formatter = useFormatter();
  const { stage, fraction } = useProgress();
  const [[entry], [nodes]] = [withRole(entries, 'roads'), withRole(entries, 'nodes')];
  const ready = entry?.preview && !entry.preview.problem && (nodes || !entry.preview.needsNodes);
  const roads = entry && roadsFile({ ...entry, ...DEFAULTS }, nodes);
  const { data, error, isFetching } = useQuery({
    queryKey: keyOf({ roads }),
    enabled,
    retryOnMount: false,
    queryFn: ready ? ({ signal }) => startPreview(roads, signal) : skipToken,
  });
  const label = stage ? sayImport(stage, formatter) : 'Reading the roads';
  return { roadPreview: data, error, progress: isFetching ? { label, fraction } : undefined };
}

/**
 * The roads that the preview has indexed, or is still indexing, if the request would give the same.
 * Any other preview is stopped, since the build needs the processor and the memory more.
 */
export async function previewedRoads(
  request: BuildRequest,
  onProgress: Progress<ImportStage>,
): Promise<IndexedRoads | undefined> {
  const query = queryClient.getQueryCache().find<RoadPreview>({ queryKey: keyOf(request) });
  if (!query) await queryClient.cancelQueries({ queryKey: ['road-preview'] });
  let roadPreview = query?.state.data;
  if (query?.state.fetchStatus === 'fetching') {
    const stop = useProgress.subscribe(
      ({ stage, fraction }) => stage && onProgress(stage, fraction),
    );
    // If it fails, the build reads the roads itself and reports the fault as its own.
    roadPreview = await query.promise?.catch(() => undefined);
    stop();
  }
  return roadPreview && 'city' in roadPreview ? roadPreview : undefined;
}
