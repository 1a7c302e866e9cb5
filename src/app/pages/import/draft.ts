import { create } from 'zustand';
import type { Box } from '../../../engine/network/types';
import type { Period } from '../../../engine/scenario/scenario';
import type { ImportFault } from '../../../importers/build/messages';
import type {
  CheckinsFile,
  FilePreview,
  FileRole,
  PlacesFile,
  PreviewOptions,
} from '../../../importers/build/types';
import { belongsTo, isCompanion } from '../../../importers/layers/companions';
import type { Corrections } from '../../../importers/tables/types';
import { inWorker } from '../../shared/importing/buildWorker';
import { explainFault } from '../../shared/importing/explainFault';
import { newId } from '../../shared/state/workspace';
import { type Partner, partnerOf, toPreviewAgain } from './pairResidents';

/** A file that the user brought, and what they said about it. */
export interface Entry
  extends
    Pick<PlacesFile, 'category' | 'people'>,
    Pick<PreviewOptions, 'tag'>,
    Pick<CheckinsFile, 'shop'> {
  id: string;
  file: File;
  /** Without it, the role is the preview's guess. */
  role?: FileRole;
  corrections: Corrections;
  /** Roads: the part to keep. */
  box?: Box;
  joinCrossings?: boolean;
  /** Roads: the unit that the user chose for a column of speeds that names none. */
  speedUnit?: { column: string; unit: string };
  /** Residents: the file that it was last previewed with. */
  partner?: Partner;
  /** The last preview stays while the next is being read. */
  preview?: FilePreview;
  reading: boolean;
  /** What a build asked about the file. It stays until the file is corrected, or the roads change. */
  question?: ImportFault;
  /** Why no preview could be made at all. */
  fault?: string;
}

/** An import that is being prepared. It outlives the page, so a look at Plan loses none of it. */
export interface Draft {
  entries: Entry[];
  selectedId: string | null;
  name: string;
  /** Stands in for an empty `name`. */
  suggestedName?: string;
  /** That of the open scenario's sales, for a table that names no period. */
  salesPeriod?: Period;
  joinLimit?: number;
  habits: boolean;
  /** Whether the user agreed, when starting this build, that check-ins replace the customers. */
  replaceCustomers?: boolean;
  /** The roads' extent, once known, against which positions are read. */
  extent?: PreviewOptions['extent'];
}

const EMPTY: Draft = { entries: [], selectedId: null, name: '', habits: false };

export const useDraft = create<Draft>(() => EMPTY);

export const roleOf = ({ role, preview }: Entry): FileRole | null => role ?? preview?.role ?? null;

/** A table of stores comes in as ours, unless the user chose otherwise. */
export function tagOf({ tag, people, preview }: Entry): PlacesFile['tag'] {
  if (tag) return tag === 'none' ? undefined : tag;
  return preview?.listsStores && !people ? 'mine' : undefined;
}

const previews = new Map<string, AbortController>();

function stopPreview(id: string): void {
  previews.get(id)?.abort();
  previews.delete(id);
}

export function editEntry(id: string, change: Partial<Entry>): void {
  useDraft.setState(({ entries }) => ({
    entries: entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)),
  }));
}

/** Selects the file that a fault names, with that as its problem. False if there is no such file. */
export function showProblem(problem: ImportFault & { file: string }): boolean {
  const entry = useDraft.getState().entries.find(({ file }) => file.name === problem.file);
  if (!entry?.preview) return false;
  editEntry(entry.id, { question: problem });
  useDraft.setState({ selectedId: entry.id });
  return true;
}

/** Changes how a file is read, and previews it again. The newest change wins. */
export function correctEntry(
  id: string,
  change: Pick<Partial<Entry>, 'role' | 'corrections' | 'tag' | 'people'>,
): void {
  stopPreview(id);
  const controller = new AbortController();
  previews.set(id, controller);
  const isCorrected = Object.keys(change).length > 0;
  editEntry(id, { ...change, ...(isCorrected && { question: undefined }), reading: true });
  const { entries, extent } = useDraft.getState();
  const { file, role, corrections, tag } = entries.find((entry) => entry.id === id)!;
  const other = partnerOf(entries, id);
  editEntry(id, { partner: other });
  const partner = other && { file: other.file, ...other.corrections };
  const options = { ...corrections, role, tag, extent, partner, skipBadRows: true };
  const settle = (result: Partial<Entry>): void => {
    if (controller.signal.aborted) return;
    editEntry(id, { ...result, reading: false });
    pairResidents();
  };
  inWorker((api) => api.previewFile(file, options), controller.signal).then(
    (preview) => settle({ preview, fault: undefined }),
    (error: unknown) => settle({ fault: explainFault(error) }),
  );
}

function pairResidents(): void {
  for (const [id, change] of toPreviewAgain(useDraft.getState().entries)) {
    editEntry(id, { question: undefined });
    correctEntry(id, change);
  }
}

/** The parts of a Shapefile or a GeoTIFF join it, whichever of them came first. */
export function addFiles(files: File[]): void {
  const entries = (): Entry[] => useDraft.getState().entries;
  const loose = entries().filter(({ file }) => isCompanion(file.name));
  const held = entries().flatMap(({ corrections }) => (corrections.companions ?? []) as File[]);
  const all = [...held, ...loose.map(({ file }) => file), ...files];
  const parts = [...new Map(all.map((file) => [file.name, file])).values()].filter(({ name }) =>
    isCompanion(name),
  );
  for (const file of files) if (!isCompanion(file.name)) addFile(file);
  const used = new Set<File>();
  for (const { id, file, corrections } of entries().filter(
    (entry) => !isCompanion(entry.file.name),
  )) {
    const companions = parts.filter(({ name }) => belongsTo(name, file.name));
    for (const part of companions) used.add(part);
    if (companions.some((part) => !corrections.companions?.includes(part)))
      correctEntry(id, { corrections: { ...corrections, companions } });
  }
  for (const { id, file } of loose) if (used.has(file)) removeEntry(id);
  for (const file of files) if (parts.includes(file) && !used.has(file)) addFile(file);
}

/** One file may hold both the roads and the places. */
export function addLayerOf({ file, corrections: { companions } }: Entry, layer: string): void {
  const entry = { id: newId(), file, corrections: { companions, layer }, reading: true };
  useDraft.setState(({ entries }) => ({ entries: [...entries, entry], selectedId: entry.id }));
  correctEntry(entry.id, {});
}

/** A file with the name of one already there is taken as its corrected version. */
export function addFile(file: File, settings: Pick<Entry, 'box'> = {}): void {
  const earlier = useDraft.getState().entries.filter((entry) => entry.file.name === file.name);
  const entry = { id: newId(), file, corrections: {}, reading: true, ...settings };
  useDraft.setState(({ entries }) => ({ entries: [...entries, entry], selectedId: entry.id }));
  for (const { id } of earlier) removeEntry(id);
  correctEntry(entry.id, {});
}

export function removeEntry(id: string): void {
  stopPreview(id);
  const entries = useDraft.getState().entries.filter((entry) => entry.id !== id);
  useDraft.setState(entries.length > 0 ? { entries } : { entries, name: '' });
  pairResidents();
}

export function setExtent(extent: Draft['extent']): void {
  const before = useDraft.getState();
  if (before.extent?.network === extent?.network) return;
  useDraft.setState({ extent });
  for (const entry of before.entries) {
    if (before.extent) editEntry(entry.id, { question: undefined });
    if (entry.reading || ['places', 'residents', 'checkins'].includes(roleOf(entry)!))
      correctEntry(entry.id, {});
  }
}

export function clearDraft(): void {
  for (const id of previews.keys()) stopPreview(id);
  useDraft.setState(EMPTY, true);
}
