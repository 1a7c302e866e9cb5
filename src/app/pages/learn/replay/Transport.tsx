import { ChevronLeft, ChevronRight, Pause, Play, RotateCcw, Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Checkbox } from '../../../shared/ui/fields';
import { formatCount } from '../../../shared/ui/format';
import { Slider } from '../../../shared/ui/Slider';
import { lastStep, type Moment } from '../lesson/moment';
import { SPEEDS } from '../lesson/pace';
import { useLesson } from '../lesson/store';
import { usePlayer } from './usePlayer';

const SPEED_CHOICES = SPEEDS.map((value) => ({
  value,
  label: value < 1 ? `Every ${1 / value} seconds` : `${value} a second`,
}));

export function Transport({ moment: { run, step, finished } }: { moment: Moment }): ReactNode {
  const player = usePlayer(run, step);
  const playing = useLesson((lesson) => lesson.playing);
  const isGrouped = useLesson((lesson) => lesson.grouped);
  return (
    <div className="learn-transport" role="group" aria-label="Replay">
      <div className="learn-buttons">
        <IconButton
          label="Restart"
          icon={RotateCcw}
          isDisabled={step === 0}
          onPress={() => player.goTo(0)}
        />
        <Button icon={ChevronLeft} isDisabled={step === 0} onPress={() => player.move(-1)}>
          <span className="learn-wide-only">Back</span>
        </Button>
        <Button
          variant="primary"
          className="learn-step"
          isDisabled={finished}
          onPress={() => player.move(1)}
        >
          Step
          <ChevronRight />
        </Button>
        <Button className="learn-play" icon={playing ? Pause : Play} onPress={player.playOrPause}>
          <span className="learn-wide-only">{playing ? 'Pause' : 'Play'}</span>
        </Button>
        <Button icon={Scissors} isDisabled={!player.hasPruneAhead} onPress={player.toNextPrune}>
          Next prune
        </Button>
      </div>
      <Slider
        label="Progress"
        valueText={`${formatCount(step)} of ${formatCount(lastStep(run))}`}
        value={step}
        maxValue={lastStep(run)}
        onChange={(to) => player.goTo(to)}
      />
      {run.groupEnds && (
        <Checkbox isSelected={isGrouped} onChange={(grouped) => useLesson.setState({ grouped })}>
          Group steps
        </Checkbox>
      )}
      <Select
        label="Speed"
        hideLabel
        className="learn-speed"
        value={player.speed}
        options={SPEED_CHOICES}
        onChange={(speed) => useLesson.setState({ speed })}
      />
    </div>
  );
}
