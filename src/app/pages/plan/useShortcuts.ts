import { useEffect } from 'react';
import { TAGS } from '../../../engine/scenario/tags';
import { SEARCH_BOX_ID } from '../../features/search/SearchBox';
import { brushTool } from '../../features/tagging/tools';
import { redo, undo } from '../../shared/state/workspace';
import { usePlanView } from '../../shared/view/planView';
import { useReviewView } from '../../shared/view/review';
import { setTool, toggleTool, useTool } from '../../shared/view/tool';

/** Where keys mean something else. */
const TYPING =
  'input:not([type=range], [type=checkbox]), textarea, [role=dialog], [role=menu], [role=listbox]';

function actionFor({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): (() => void) | undefined {
  if (altKey) return;
  if (ctrlKey || metaKey) return { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
  if (key === '/') return () => document.getElementById(SEARCH_BOX_ID)?.focus();
  const tag = TAGS[Number(key) - 1];
  return tag && (() => toggleTool(brushTool(tag)));
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Escape') {
    if (useTool.getState().tool) setTool(null);
    else if (usePlanView.getState().selectedId !== null) usePlanView.setState({ selectedId: null });
    else useReviewView.setState({ storeId: null });
  }
  const action = actionFor(event);
  if (!action || (event.target instanceof Element && event.target.closest(TYPING))) return;
  event.preventDefault();
  action();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
