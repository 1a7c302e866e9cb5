import { create } from 'zustand';
import type { ExamplePlace } from '../../../../engine/learn/example';
import { type Link, type Options, readLink } from './link';

/** A tree node, or one road of a leaf. */
export interface Subject {
  node: number;
  edge: number | null;
}

interface Lesson extends Link {
  playing: boolean;
  /** Steps in a second. Null suits the length of the search. */
  speed: number | null;
  /** Whether a large search moves by groups of decisions. */
  grouped: boolean;
  /** Whether a city's map moves to each step. */
  following: boolean;
  /** The node under the pointer. The tree's cards stay in place while it is one of them. */
  pointed: { node: number; onCard: boolean } | null;
  /** What the user chose to look at, until the next step. */
  picked: Subject | null;
  numbersOpen: boolean;
  keysOpen: boolean;
  presenting: boolean;
  tourStop: number | null;
}

export const AT_REST = { playing: false, pointed: null, picked: null };

export const useLesson = create<Lesson>(() => ({
  ...readLink('').link,
  ...AT_REST,
  speed: null,
  grouped: true,
  following: true,
  numbersOpen: false,
  keysOpen: false,
  presenting: false,
  tourStop: null,
}));

export function pointAtNode(node: number | null, onCard = false): void {
  const { pointed } = useLesson.getState();
  if (node === null ? pointed === null : node === pointed?.node && onCard === pointed.onCard)
    return;
  useLesson.setState({ pointed: node === null ? null : { node, onCard } });
}

export function pickNode(node: number): void {
  useLesson.setState({ picked: { node, edge: null }, playing: false });
}

export function pickEdge(node: number, edge: number): void {
  useLesson.setState({ picked: { node, edge }, playing: false, numbersOpen: true });
}

/** Another search has other steps, so it starts anew. A finished one stays finished, to compare. */
export function changeOptions(change: Partial<Options>): void {
  useLesson.setState(({ options, step }) => ({
    ...AT_REST,
    options: { ...options, ...change },
    step: step === Infinity ? step : 0,
  }));
}

export function changePlace(id: string, change: Partial<ExamplePlace>): void {
  useLesson.setState(({ places }) => ({
    playing: false,
    places: places.map((place) => (place.id === id ? { ...place, ...change } : place)),
  }));
}
