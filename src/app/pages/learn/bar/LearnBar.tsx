import { Footprints, Keyboard, Link2, Presentation } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useOpenCity } from '../../../shared/city/openCity';
import { navigate } from '../../../shared/state/route';
import { useScenario } from '../../../shared/state/workspace';
import { Button, IconButton, Toggle } from '../../../shared/ui/Button';
import { Segmented } from '../../../shared/ui/choices';
import { useMedia } from '../../../shared/ui/useMedia';
import type { Link } from '../lesson/link';
import { present } from '../lesson/presenting';
import { AT_REST, useLesson } from '../lesson/store';
import { useKeys } from '../lesson/useKeys';
import { KeysDialog } from './KeysDialog';
import { LinkDialog } from './LinkDialog';
import { startTour } from './Tour';

const VIEWS = [
  { value: 'search', label: 'The search' },
  { value: 'race', label: 'The race' },
  { value: 'goals', label: 'Coverage and market share', short: 'Other goals' },
  { value: 'customers', label: 'From customers to influence', short: 'Customers' },
] as const;

export function LearnBar(): ReactNode {
  const example = useLesson((lesson) => lesson.example);
  const view = useLesson((lesson) => lesson.view);
  const presenting = useLesson((lesson) => lesson.presenting);
  const keysOpen = useLesson((lesson) => lesson.keysOpen);
  const [linking, setLinking] = useState(false);
  const { city, entry } = useOpenCity();
  const { name } = useScenario();
  const showKeys = (): void => useLesson.setState({ keysOpen: true, playing: false });
  useKeys({ f: () => present(!presenting), Escape: () => present(false), '?': showKeys });
  const isNarrow = useMedia('(max-width: 1240px)') || presenting;
  const chooseView = (chosen: Link['view']): void => {
    if (chosen === 'goals' && !example) navigate('/learn/example?view=goals');
    else useLesson.setState({ ...AT_REST, view: chosen });
  };
  const sources = [
    { value: '/learn/example', label: 'Paper’s example' },
    {
      value: '/learn',
      label: [entry?.name, city && name].filter(Boolean).join(': ') || 'My scenario',
    },
  ];
  return (
    <div className="learn-bar">
      <Segmented
        label="Subject"
        className="learn-sources"
        value={sources[example ? 0 : 1].value}
        options={sources}
        onChange={(path) =>
          navigate(view === 'search' || view === 'goals' ? path : `${path}?view=${view}`)
        }
      />
      <Segmented
        label="View"
        className="learn-views"
        value={view}
        options={VIEWS.map((choice) => ({
          ...choice,
          ...(isNarrow && 'short' in choice && { label: choice.short }),
        }))}
        onChange={chooseView}
      />
      <div className="learn-actions">
        <Button variant="quiet" icon={Footprints} onPress={startTour}>
          <span className="learn-wide-only">Guided tour</span>
        </Button>
        <Button
          variant="quiet"
          icon={Link2}
          isDisabled={!example && !city}
          onPress={() => {
            useLesson.setState({ playing: false });
            setLinking(true);
          }}
        >
          <span className="learn-wide-only">Link</span>
        </Button>
        <Toggle
          variant="quiet"
          className="learn-not-on-phone"
          icon={Presentation}
          isSelected={presenting}
          onChange={present}
        >
          Present
        </Toggle>
        <IconButton
          label="Keys"
          className="learn-not-on-phone"
          icon={Keyboard}
          onPress={showKeys}
        />
      </div>
      {keysOpen && <KeysDialog onClose={() => useLesson.setState({ keysOpen: false })} />}
      {linking && (
        <LinkDialog city={example ? undefined : city} onClose={() => setLinking(false)} />
      )}
    </div>
  );
}
