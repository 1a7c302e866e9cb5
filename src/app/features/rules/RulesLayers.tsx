import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useMap } from '../../shared/map/context';
import type { LngLat } from '../../shared/map/projection';
import { ruleColours } from '../../shared/map/rules/colours';
import { RuleShapes } from '../../shared/map/rules/RuleShapes';
import { AREA_KINDS, type AreaKind } from '../../shared/scenario/areas';
import { useScenarioField, useWorkspace } from '../../shared/state/workspace';
import { toast } from '../../shared/ui/toast';
import { usePlanView } from '../../shared/view/planView';
import { setTool, useTool } from '../../shared/view/tool';
import { addDrawnArea } from './areas';
import { useAllowedLines } from './useRules';

/** Draws for as long as it is rendered, and then keeps what was drawn. */
function Drawing({ kind }: { kind: AreaKind }): ReactNode {
  const { map, projection, palette } = useMap();
  const colour = useEffectEvent(() => ruleColours(palette)[kind]);
  useEffect(() => {
    const { activeId } = useWorkspace.getState();
    let ended = false;
    let end = (): LngLat[] => [];
    import('./drawPolygon').then(
      ({ drawPolygon }) => {
        if (ended) return;
        end = drawPolygon(map, colour(), () => setTool(null));
        map.getContainer().setAttribute('data-drawing', '');
      },
      () => {
        setTool(null);
        toast('Drawing could not be loaded. Check your connection.', { tone: 'error' });
      },
    );
    return () => {
      ended = true;
      map.getContainer().removeAttribute('data-drawing');
      const corners = end().map((corner): [number, number] => {
        const { x, y } = projection.fromMap(...corner);
        return [x, y];
      });
      if (corners.length >= 3) addDrawnArea(kind, [[...corners, corners[0]]], activeId);
      else if (corners.length > 0) toast('An area needs at least three corners.');
    };
  }, [map, projection, kind]);
  return null;
}

export function RulesLayers(): ReactNode {
  const rules = useScenarioField('rules');
  const allowed = useAllowedLines();
  const showAllowed = usePlanView((view) => view.showAllowed);
  const toolId = useTool(({ tool }) => tool?.id);
  const kind = AREA_KINDS.find((name) => toolId === `draw-${name}`);
  return (
    <>
      <RuleShapes rules={rules} allowed={showAllowed ? allowed : null} />
      {kind && <Drawing kind={kind} />}
    </>
  );
}
