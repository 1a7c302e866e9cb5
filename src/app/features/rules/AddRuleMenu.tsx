import { Bus, LandPlot, PenLine, Plus, Route, School, Upload } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { LIMITS } from '../../../importers/input/limits';
import { categoriesOf } from '../../shared/city/categories';
import { useCity } from '../../shared/city/useCity';
import { AREA_KINDS } from '../../shared/scenario/areas';
import { useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Menu, MenuItem, MenuSection } from '../../shared/ui/Menu';
import { AREA_NAMES, importAreas, importZones, startDrawing } from './areas';
import { addDistanceRule } from './DistanceRule';
import { addRoadsRule, roadKindsOf } from './RoadsRule';

export const AddRuleMenu = memo(function AddRuleMenu(): ReactNode {
  const city = useCity();
  const { network } = city;
  const { distances, roadKinds, zones } = useScenarioField('rules');
  const isFull = distances.length >= LIMITS.distanceRules;
  const noDistanceRule = isFull || categoriesOf(city).length === 0;
  return (
    <Menu
      trigger={
        <Button className="add-rule" icon={Plus}>
          Add a rule
        </Button>
      }
    >
      <MenuSection title="On the map">
        {AREA_KINDS.map((kind) => (
          <MenuItem key={kind} icon={PenLine} onAction={() => startDrawing(kind)}>
            {`Draw a ${AREA_NAMES[kind]}`}
          </MenuItem>
        ))}
      </MenuSection>
      <MenuSection
        title={isFull ? `By road: at most ${LIMITS.distanceRules} distances` : 'By road'}
      >
        <MenuItem
          icon={Bus}
          isDisabled={noDistanceRule}
          onAction={() => addDistanceRule('within', city)}
        >
          Near a category of place
        </MenuItem>
        <MenuItem
          icon={School}
          isDisabled={noDistanceRule}
          onAction={() => addDistanceRule('away', city)}
        >
          Away from a category of place
        </MenuItem>
        <MenuItem
          icon={Route}
          isDisabled={roadKinds !== undefined || roadKindsOf(network).length < 2}
          onAction={() => addRoadsRule(network)}
        >
          Only on some kinds of road
        </MenuItem>
      </MenuSection>
      <MenuSection title="From a GIS file">
        {AREA_KINDS.map((kind) => (
          <MenuItem key={kind} icon={Upload} onAction={() => void importAreas(kind, city)}>
            {`Import ${AREA_NAMES[kind]}s…`}
          </MenuItem>
        ))}
        <MenuItem icon={LandPlot} onAction={() => void importZones(city)}>
          {zones.length > 0 ? 'Replace the zones…' : 'Import zones with rents or uses…'}
        </MenuItem>
      </MenuSection>
    </Menu>
  );
});
