import { skipToken, useQuery } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { useState } from 'react';
import type { Background } from '../../../engine/city/types';
import type { ImportStage } from '../../../importers/build/messages';
import type { Sketch } from '../../../importers/sketch';
import { sayImport } from '../../../words/importing/say';
import { inWorker } from '../../shared/importing/buildWorker';
import { identityOf } from '../../shared/state/identity';
import { useVoice } from '../../shared/state/voice';
import { useDraft } from './draft';
import { roadFile, withRole } from './request';

export interface SketchState {
  sketch?: Sketch;
  error?: unknown;
  /** Set while the roads are being read. */
  progress?: { label: string; fraction?: number };
}

/** The towns and districts that a road file names. */
export const labelsOf = (sketch?: Sketch): Background['labels'] =>
  !sketch ? [] : 'survey' in sketch ? sketch.survey.towns : sketch.city.background.labels;

/** The draft's roads, read in the background so that they can be seen before building. */
export function useSketch(enabled: boolean): SketchState {
  const { entries } = useDraft();
  const voice = useVoice();
  const [[roads], [nodes]] = [withRole(entries, 'roads'), withRole(entries, 'nodes')];
  const ready = roads?.preview && !roads.preview.problem && (nodes || !roads.preview.needsNodes);
  const nodesEncoding = nodes?.corrections.encoding;
  const [progress, setProgress] = useState<SketchState['progress']>();
  const { data, error, isFetching } = useQuery({
    queryKey: [
      'sketch',
      roads?.id,
      nodes?.id,
      nodesEncoding,
      roads && identityOf(roads.corrections),
    ],
    enabled,
    retryOnMount: false,
    queryFn: ready
      ? ({ signal }) => {
          setProgress(undefined);
          const onProgress = proxy((stage: ImportStage, fraction: number) =>
            setProgress({
              label: sayImport(stage, voice),
              fraction: Math.round(fraction * 50) / 50,
            }),
          );
          const files = { ...roadFile(roads), nodes: nodes?.file, nodesEncoding };
          return inWorker<Sketch>((api) => api.sketchRoads(files, onProgress), signal);
        }
      : skipToken,
  });
  return {
    sketch: data,
    error,
    progress: isFetching ? (progress ?? { label: 'Reading the roads' }) : undefined,
  };
}
