import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SearchStats } from '../../../../engine/search/types';
import { OnlineBackgroundChoice } from '../../../features/background/OnlineBackgroundChoice';
import { useDistance } from '../../../shared/city/useCity';
import { bandColour } from '../../../shared/findings/bands';
import { keysOfPeople } from '../../../shared/findings/keys';
import { useMap } from '../../../shared/map/context';
import { ruleColours } from '../../../shared/map/rules/colours';
import { TintKey } from '../../../shared/map/TintKey';
import { marksStreets } from '../../../shared/scenario/describeRules';
import { useSettings } from '../../../shared/state/settings';
import { useScenario, useScenarioField } from '../../../shared/state/workspace';
import { IconButton } from '../../../shared/ui/Button';
import { Flyout } from '../../../shared/ui/Dialog';
import { Checkbox } from '../../../shared/ui/fields';
import { plural } from '../../../shared/ui/format';
import { useIsPhone } from '../../../shared/ui/useMedia';
import { usePlanView } from '../../../shared/view/planView';
import { useEffects, useShowsResidents } from '../../../shared/view/useSite';

interface Props {
  /** Where the tint fades out, while it is shown. */
  faded?: string;
  stats?: SearchStats;
  /** Of several stores, the one that the tint and the pruning are about. */
  store?: number;
}

const LAYERS = [
  ['showTint', 'Tint streets by how good they are'],
  ['showPruning', 'Show what the search skipped'],
  ['showPlaces', 'Show untagged places'],
] as const;

function PeopleKeys(): ReactNode {
  const { city, palette } = useMap();
  const keys = keysOfPeople(city, useScenario(), useEffects(), useShowsResidents());
  return keys.map(({ label, sign, colours }) => (
    <div key={label} className="row">
      <span className={`legend-sign ${sign}`}>
        {colours.map((colour) => (
          <span key={colour} style={{ color: palette[colour] }} />
        ))}
      </span>
      <span className="grow">{label}</span>
    </div>
  ));
}

function Keys({ faded, stats, store }: Props): ReactNode {
  const { palette } = useMap();
  const distance = useDistance();
  const rules = useScenarioField('rules');
  const showsAllowed = usePlanView((view) => view.showAllowed) && marksStreets(rules);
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
      {store && <strong>Where store {store} could go, given the others</strong>}
      {faded && <TintKey faded={faded} />}
      {keys?.map(({ name, count, look }) => (
        <div key={name} className="row">
          <span className="legend-swatch" style={look} />
          <span className="grow">{name}</span>
          <span className="muted number">{count}</span>
        </div>
      ))}
      <PeopleKeys />
      {showsAllowed && (
        <div className="row">
          <span
            className="legend-swatch legend-allowed"
            style={{ borderColor: ruleColours(palette).allowed }}
          />
          <span className="grow">Allowed by your rules</span>
        </div>
      )}
      {catchment && (
        <div className="row">
          <span className="grow">Catchment</span>
          <span className="legend-bands">
            {catchment.map((limit, at) => (
              <span key={limit} style={{ background: bandColour(palette, at, catchment.length) }} />
            ))}
          </span>
          <span className="muted number">to {distance(catchment.at(-1)!)}</span>
        </div>
      )}
    </div>
  );
}

/** On a phone the legend moves into the choice of layers, to leave the map clear. */
export function Legend(props: Props): ReactNode {
  const settings = useSettings();
  const isPhone = useIsPhone();
  const showsResidents = useShowsResidents();
  const keys = (props.stats || props.faded || showsResidents) && <Keys {...props} />;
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
            <Checkbox
              isSelected={showsResidents}
              onChange={(showResidents) => usePlanView.setState({ showResidents })}
            >
              Show where people live
            </Checkbox>
          </div>
          <OnlineBackgroundChoice />
          {isPhone && keys}
        </Flyout>
      </div>
      {!isPhone && keys && <div className="legend card">{keys}</div>}
    </>
  );
}
