import { proxy } from 'comlink';
import { create } from 'zustand';
import type { ImportStage } from '../../../importers/build/messages';
import type { BuiltCity } from '../../../importers/city-files';
import { Refusal } from '../../../words/say';
import { currentCities } from '../../features/library/keepCity';
import type { CityEntry } from '../../shared/city/catalogue';
import { readCityFile } from '../../shared/city/cityFile';
import { inWorker } from '../../shared/importing/buildWorker';
import { encodingFaultIn } from '../../shared/importing/encodings';
import { showProblem, useDraft } from './draft';
import { questionIn } from './questions';
import { requestOf } from './request';
import { previewedRoads } from './useRoadPreview';

export interface Running {
  step: 'building';
  /** Those begun so far. The last is under way. */
  stages: ImportStage[];
  fraction: number;
  controller: AbortController;
}

/** A city that is built but not yet kept. `base` is the city that was added to, as it was then. */
export interface Finished {
  step: 'report';
  built: BuiltCity;
  base: CityEntry | null;
}

export const useBuild = create<{ step: 'files'; error?: unknown } | Running | Finished>(() => ({
  step: 'files',
}));

/** Stops a build, or drops its result. */
export function backToFiles(): void {
  const build = useBuild.getState();
  if (build.step === 'building') build.controller.abort();
  useBuild.setState({ step: 'files' }, true);
}

async function findBase(id: string): Promise<CityEntry> {
  const base = (await currentCities()).find((city) => city.id === id);
  if (!base) throw new Refusal('The city to add to is no longer in this browser.');
  return base;
}

/** Builds the draft, as a new city or onto the one with `baseId`. Nothing is stored yet. */
export async function startBuild(baseId?: string): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const request = requestOf(useDraft.getState());
  const onProgress = (stage: ImportStage, fraction: number): void => {
    const build = useBuild.getState();
    if (build.step !== 'building' || build.controller !== controller) return;
    const others = build.stages.filter((other) => JSON.stringify(other) !== JSON.stringify(stage));
    const stages = [...others, stage];
    useBuild.setState({ stages, fraction });
  };
  useBuild.setState({ step: 'building', stages: [], fraction: 0, controller }, true);
  try {
    const base = baseId ? await findBase(baseId) : null;
    const bytes = base && (await readCityFile(base));
    const indexed = await previewedRoads(request, onProgress);
    const built = await inWorker(
      (api) => api.buildCityFile({ ...request, indexed }, bytes, proxy(onProgress)),
      signal,
    );
    useBuild.setState({ step: 'report', built, base }, true);
  } catch (error) {
    if (signal.aborted) return;
    // A preview reads only the start of a file, and the first accent may come later.
    const question = encodingFaultIn(error) ?? questionIn(error);
    const isShown = question && showProblem(question);
    useBuild.setState({ step: 'files', error: isShown ? undefined : error }, true);
  }
}

addEventListener('beforeunload', (event) => {
  if (useBuild.getState().step !== 'files') event.preventDefault();
});
