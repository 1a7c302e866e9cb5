import { PenLine, Trash2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCity } from '../../shared/city/useCity';
import { type AreaKind, cornersOf } from '../../shared/scenario/areas';
import { useScenarioField } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { ListRow } from '../../shared/ui/ListRow';
import { VirtualList } from '../../shared/ui/VirtualList';
import { showPoints } from '../../shared/view/planView';
import { AREA_NAMES, importAreas, startDrawing } from './areas';
import { type Blame, RuleCard, Swatch } from './RuleCard';
import { editRules } from './useRules';

const TITLES = { searchAreas: 'Search only inside', keepOut: 'Keep out of' };

export function AreasRule({ kind, blame }: { kind: AreaKind; blame: Blame }): ReactNode {
  const city = useCity();
  const areas = useScenarioField('rules')[kind];
  if (areas.length === 0) return null;
  const rows = areas.map((area, index) => ({
    id: String(index),
    area,
    name: area.name || `Area ${index + 1}`,
  }));
  return (
    <RuleCard
      title={TITLES[kind]}
      icon={<Swatch of={kind} />}
      blame={blame}
      onRemove={() => editRules(() => ({ [kind]: [] }))}
    >
      <VirtualList label={`${AREA_NAMES[kind]}s`} items={rows} mostRows={3.5}>
        {({ area, name }) => (
          <ListRow title={name} onPress={() => showPoints(cornersOf([area]))}>
            <IconButton
              compact
              label={`Remove ${name}`}
              icon={Trash2}
              onPress={() => editRules(() => ({ [kind]: areas.filter((other) => other !== area) }))}
            />
          </ListRow>
        )}
      </VirtualList>
      <div className="row">
        <Button compact icon={PenLine} onPress={() => startDrawing(kind)}>
          Draw another
        </Button>
        <Button compact icon={Upload} onPress={() => void importAreas(kind, city)}>
          Import…
        </Button>
      </div>
    </RuleCard>
  );
}
