import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import type { City } from '../../../engine/city/types';

import { emptyScenario, type Scenario } from '../../../engine/scenario/scenario';
import { freeName } from '../../../engine/text/free-name';
import { newScenario } from '../../../engine/trades/advice';
import { withinClosable } from './closable';

export interface SavedScenario {
  id: string;
  scenario: Scenario;
}

/** The open city's scenarios. Once a city is open there is always at least one. */
export interface Workspace {
  cityId: string | null;
  scenarios: SavedScenario[];
  activeId: string;
}

const UNDO_STEPS = 500;
const GESTURE_PAUSE_MS = 1000;
const EMPTY = emptyScenario();

export const useWorkspace = create<Workspace>()(
  temporal((): Workspace => ({ cityId: null, scenarios: [], activeId: '' }), {
    limit: UNDO_STEPS,
    equality: (before, after) => before.scenarios === after.scenarios,
  }),
);

const history = useWorkspace.temporal;

const activeScenario = ({ scenarios, activeId }: Workspace): Scenario =>
  scenarios.find(({ id }) => id === activeId)?.scenario ?? EMPTY;

export const useScenario = (): Scenario => useWorkspace(activeScenario);
/** One field of the open scenario, for components that other edits need not redraw. */
export const useScenarioField = <Key extends keyof Scenario>(key: Key): Scenario[Key] =>
  useWorkspace((workspace) => activeScenario(workspace)[key]);
export const getScenario = (): Scenario => activeScenario(useWorkspace.getState());

/** `crypto.randomUUID` is missing on plain HTTP hosts. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

let gesture: { name: string | symbol; at: number; scenarios: SavedScenario[] } | null = null;

interface EditOptions {
  /** Default: the open scenario. */
  id?: string;
  /** Edits in a row undo as one: under the same name until the user pauses, under the same symbol always. */
  gesture?: string | symbol;
}

/** Changes some fields of a scenario. It is then solved and saved, and can be undone. */
export function editScenario(
  change: Partial<Scenario> | ((scenario: Scenario) => Partial<Scenario>),
  options: EditOptions = {},
): void {
  const at = performance.mark('bestcorner:edit').startTime;
  const before = useWorkspace.getState();
  const edited = options.id ?? before.activeId;
  const scenarios = before.scenarios.map((saved) => {
    if (saved.id !== edited) return saved;
    const fields = typeof change === 'function' ? change(saved.scenario) : change;
    return { id: saved.id, scenario: withinClosable({ ...saved.scenario, ...fields }) };
  });
  const continues =
    gesture?.scenarios === before.scenarios &&
    gesture.name === options.gesture &&
    (typeof gesture.name === 'symbol' || at - gesture.at < GESTURE_PAUSE_MS);
  if (continues) history.getState().pause();
  useWorkspace.setState({ scenarios });
  if (continues) history.getState().resume();
  gesture = options.gesture ? { name: options.gesture, at, scenarios } : null;
}

export const BLANK_NAME = 'My scenario';

export const blankScenario = (city: City): Scenario => ({ ...newScenario(city), name: BLANK_NAME });

export const namesOf = (scenarios: SavedScenario[]): (string | undefined)[] =>
  scenarios.map(({ scenario }) => scenario.name);

/** Adds a scenario under a name that no other has, opens it and returns its id. */
export function addScenario(scenario: Scenario): string {
  const { scenarios } = useWorkspace.getState();
  const name = freeName(scenario.name || BLANK_NAME, namesOf(scenarios));
  const id = newId();
  useWorkspace.setState({
    scenarios: [...scenarios, { id, scenario: { ...scenario, name } }],
    activeId: id,
  });
  return id;
}

export function selectScenario(activeId: string): void {
  useWorkspace.setState({ activeId });
}

/** Removing the last scenario leaves a blank one. */
export function removeScenario(id: string, city: City): void {
  const { scenarios, activeId } = useWorkspace.getState();
  const rest = scenarios.filter((saved) => saved.id !== id);
  if (rest.length === 0) rest.push({ id: newId(), scenario: blankScenario(city) });
  useWorkspace.setState({ scenarios: rest, activeId: activeId === id ? rest[0].id : activeId });
}

export const undo = (): void => history.getState().undo();
export const redo = (): void => history.getState().redo();
export const useCanUndo = (): boolean => useStore(history, (state) => state.pastStates.length > 0);
export const useCanRedo = (): boolean =>
  useStore(history, (state) => state.futureStates.length > 0);
