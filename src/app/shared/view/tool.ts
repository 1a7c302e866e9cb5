import { create } from 'zustand';
import type { Located } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import type { Point } from '../../../engine/network/types';

/** Takes over clicks on the Plan map, until Escape, its Done button or another tool ends it. */
export interface MapTool {
  id: string;
  /** What to do, shown over the map. */
  hint: string;
  /** A click or tap, or Enter for the middle of the map. The point is in the network's coordinates. */
  onPick?: (point: Point) => void;
  /** With this, a field for typing an address shows under the hint. */
  onAddress?: (city: City, at: Located) => void;
  onEnd?: () => void;
}

export const useTool = create<{ tool: MapTool | null }>(() => ({ tool: null }));

export function setTool(tool: MapTool | null): void {
  const ended = useTool.getState().tool;
  useTool.setState({ tool });
  ended?.onEnd?.();
}

export function toggleTool(tool: MapTool): void {
  setTool(useTool.getState().tool?.id === tool.id ? null : tool);
}

export const useIsTool = (id: string): boolean => useTool(({ tool }) => tool?.id === id);
