import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SearchStats } from '../../../../engine/search/types';
import { OnlineBackgroundChoice } from '../../../features/background/OnlineBackgroundChoice';
import { useDistance } from '../../../shared/city/useCity';
import { useMap } from '../../../shared/map/context';
import { ruleColours } from '../../../shared/map/rules/colours';
import { TintKey } from '../../../shared/map/TintKey';
import { marksStreets } from '../../../shared/scenario/describeRules';
import { useSettings } from '../../../shared/state/settings';
import { useScenarioField } from '../../../shared/state/workspace';
import { IconButton } from '../../../shared/ui/Button';
import { Flyout } from '../../../shared/ui/Dialog';
import { Checkbox } from '../../../shared/ui/fields';
import { plural } from '../../../shared/ui/format';
import { useIsPhone } from '../../../shared/ui/useMedia';
import { usePlanView } from '../../../shared/view/planView';

interface Props {
  /** Where the tint fades out, while it is shown. */
  faded?: string;
  stats?: SearchStats;
}

const LAYERS = [
  ['showTint', 'Tint streets by how good they are'],
  ['showPruning', 'Show what the search skipped'],
  ['showPlaces', 'Show untagged places'],
] as const;

function Keys({ faded, stats }: Props): ReactNode {
  const { palette } = useMap();
  const distance = useDistance();
  const rules = useScenarioField('rules');
  const showsAllowed = usePlanView((view) => view.showAllowed) && marksStreets(rules);
  const hasCategories = useScenarioField('categories').length > 0;
  const catchment = usePlanView((view) => view.catchment);
  const keys = stats && [
    {
      name: 'Cannot beat the best site',
      count: plural(stats.leavesPruned, 'area'),
      look: {
        background: `color-mix(in srgb, ${palette.pruned} ${150 * palette.prunedOpacity}%, ${palette.land})`,
        borderColor: palette.prunedOutline,
      },
    },
    {
      name: 'Searched',
      count: plural(stats.leavesOpened, 'area'),
      look: { background: palette.land, borderColor: palette.opened },
    },
    {
      name: 'Examined in full',
      count: plural(stats.edgesExamined, 'street'),
      look: { height: 1.5, border: 0, background: palette.examined },
    },
  ];
  return (
    <div className="legend-keys" role="group" aria-label="Legend">
      {faded && <TintKey faded={faded} />}
      {keys?.map(({ name, count, look }) => (
        <div key={name} className="row">
          <span className="legend-swatch" style={look} />
          <span className="grow">{name}</span>
          <span className="muted number">{count}</span>
        </div>
      ))}
      {hasCategories && (
        <div className="row">
          <span className="legend-dots">
            <span style={{ background: palette.positive }} />
            <span style={{ background: palette.negative }} />
          </span>
          <span className="grow">Pulls or pushes by its category</span>
        </div>
      )}
      {showsAllowed && (
        <div className="row">
          <span
            className="legend-swatch legend-allowed"
            style={{ borderColor: ruleColours(palette).allowed }}
          />
          <span className="grow">Allowed by your rules</span>
        </div>
      )}
      {catchment !== null && (
        <div className="row">
          <span
            className="legend-swatch"
            style={{ height: 3, border: 0, background: palette.catchment }}
          />
          <span className="grow">Catchment</span>
          <span className="muted number">{distance(catchment)}</span>
        </div>
      )}
    </div>
  );
}

/** On a phone the legend moves into the choice of layers, to leave the map clear. */
export function Legend(props: Props): ReactNode {
  const settings = useSettings();
  const isPhone = useIsPhone();
  const keys = (props.stats || props.faded) && <Keys {...props} />;
  return (
    <>
      <div className="map-layers card">
        <Flyout label="Layers" trigger={<IconButton label="Layers" icon={Layers} />}>
          <div>
            {LAYERS.map(([setting, label]) => (
              <Checkbox
                key={setting}
                isSelected={settings[setting]}
                onChange={(shown) => useSettings.setState({ [setting]: shown })}
              >
                {label}
              </Checkbox>
            ))}
          </div>
          <OnlineBackgroundChoice />
          {isPhone && keys}
        </Flyout>
      </div>
      {!isPhone && keys && <div className="legend card">{keys}</div>}
    </>
  );
}
