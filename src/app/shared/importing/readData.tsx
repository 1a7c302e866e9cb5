import type { Remote } from 'comlink';
import type { BuildApi } from '../../../../workers/build';
import { BadInput } from '../../../engine/errors';
import type { ImportFault, ImportNotice } from '../../../importers/build/messages';
import { isShapefilePart } from '../../../importers/layers/shapefile-parts';
import type { SourceOptions } from '../../../importers/layers/types';
import { layerLabel } from '../../../words/importing/formats';
import { Refusal } from '../../../words/say';
import { Button } from '../ui/Button';
import { toast } from '../ui/toast';
import { ask, askingForEncoding } from './ask';
import { inWorker } from './buildWorker';
import { explainFault } from './explainFault';
import { asksForSystem, SystemChoice, systemQuestion } from './SystemChoice';

export interface Read {
  notices: ImportNotice[];
}

export type DataJob<Result> = (
  api: Remote<BuildApi>,
  file: File,
  options: SourceOptions,
) => Promise<Result>;

/** A file over this takes long enough to say so. */
const SLOW_BYTES = 2_000_000;

const askForLayer = (file: File, layers: string[]): Promise<string | undefined> =>
  ask('Which layer?', (answer) => (
    <>
      <p className="user-text">{file.name} has several. Choose the one to read.</p>
      <div className="row wrap answers" role="group" aria-label="Layers">
        {layers.map((layer) => (
          <Button key={layer} onPress={() => answer(layer)}>
            {layerLabel(layer)}
          </Button>
        ))}
      </div>
    </>
  ));

const askForSystem = (error: BadInput<ImportFault>): Promise<string | undefined> =>
  ask('Which coordinate system?', (answer) => (
    <>
      <p className="user-text">{systemQuestion(error.fault) ?? explainFault(error)}</p>
      <SystemChoice fault={error.fault} onChoose={answer} />
    </>
  ));

async function readLayer<Result>(
  file: File,
  options: SourceOptions,
  job: DataJob<Result>,
): Promise<{ file: File; result: Result } | null> {
  const layers = await inWorker((api) => api.listLayers(file, options));
  if (layers.length > 1 && !(options.layer ??= await askForLayer(file, layers))) return null;
  for (;;) {
    try {
      return { file, result: await inWorker((api) => job(api, file, options)) };
    } catch (error) {
      if (!(error instanceof BadInput && asksForSystem(error.fault))) throw error;
      if (!(options.crs = await askForSystem(error))) return null;
    }
  }
}

/** Reads one file in a worker, and asks what it leaves open. Null if the user gives up. */
export async function readData<Result extends Read>(
  files: File[],
  job: DataJob<Result>,
): Promise<{ file: File; result: Result } | null> {
  const [file = files[0], second] = files.filter(({ name }) => !isShapefilePart(name));
  if (second) throw new Refusal('Choose one file at a time, or the files of one Shapefile.');
  // The answers gather here, so that no question is asked twice.
  const options: SourceOptions = { companions: files.filter((other) => other !== file) };
  if (file.size > SLOW_BYTES) toast(`Reading ${file.name}…`);
  return askingForEncoding((encoding) =>
    readLayer(file, Object.assign(options, { encoding }), job),
  );
}
