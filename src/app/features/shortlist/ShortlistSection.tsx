import '../../shared/findings/premises/marks.css';
import './shortlist.css';
import { MapPinPlus, Trash2, Upload } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { AddressField } from '../../shared/addresses/AddressField';
import { useCity, useDistance } from '../../shared/city/useCity';
import { gapMeaning } from '../../shared/findings/gapWords';
import { useSolution } from '../../shared/solver/queries';
import { type Entry, SKYLINE_MEANING } from '../../shared/findings/premises/entries';
import { isChartable, SkylineChart } from '../../shared/findings/premises/SkylineChart';
import { offerUndo } from '../../shared/state/offerUndo';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { formatCount } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { revealPoint, usePlanView } from '../../shared/view/planView';
import { setTool } from '../../shared/view/tool';
import { addByAddress, importShortlist, PIN_TOOL, pointAt, useAttention } from './actions';
import { PremisesRow } from './PremisesRow';
import { useEntries } from './useEntries';

function Chart({ entries }: { entries: Entry[] }): ReactNode {
  const { chosen, pointed } = useAttention();
  return (
    <figure className="stack">
      <SkylineChart
        entries={entries}
        distance={useDistance()}
        litId={pointed ?? chosen}
        onPoint={pointAt}
        onChoose={(entry) => {
          useAttention.setState({ chosen: entry.id });
          revealPoint(entry);
        }}
      />
      <figcaption className="row muted small">
        <span className="letter skyline key" />
        {SKYLINE_MEANING}
      </figcaption>
    </figure>
  );
}

function Ranking(): ReactNode {
  const { entries, ranked, busy } = useEntries();
  const { data: solution } = useSolution();
  return (
    <>
      <ol className="rows" aria-label="Premises, best placed first" aria-busy={busy}>
        {entries.map((entry) => (
          <PremisesRow key={entry.id} entry={entry} demand={solution?.demand} />
        ))}
      </ol>
      {solution && entries.some(({ spot }) => spot) && (
        <p className="muted small">{gapMeaning(solution)}</p>
      )}
      {isChartable(entries) ? (
        <Chart entries={entries} />
      ) : (
        <p className="muted small">
          {ranked
            ? 'Give two or more premises a rent to see which are the best value.'
            : 'These will be ranked once there is a best site.'}
        </p>
      )}
    </>
  );
}

function clear(): void {
  editScenario({ shortlist: [] });
  offerUndo('Cleared the shortlist.');
}

export const ShortlistSection = memo(function ShortlistSection(): ReactNode {
  const city = useCity();
  const position = city.network.geographic ? 'lat, lon' : 'x, y';
  const count = useScenarioField('shortlist').length;
  const hasMap = usePlanView((view) => view.handle !== null);
  return (
    <Section title="Shortlist" summary={count > 0 ? `${formatCount(count)} premises` : undefined}>
      {count > 0 ? (
        <Ranking />
      ) : (
        <p className="muted small">
          Rank vacant premises against the best site and their rents. Pin them, or import a table
          with the columns name, {city.addresses ? `address (or ${position})` : position} and rent.
        </p>
      )}
      {city.addresses && (
        <AddressField
          label="Address of premises"
          action="Add"
          onChoose={(at) => addByAddress(city, at)}
        />
      )}
      <div className="row">
        <Button compact icon={MapPinPlus} isDisabled={!hasMap} onPress={() => setTool(PIN_TOOL)}>
          Pin premises
        </Button>
        <Button compact icon={Upload} onPress={() => void importShortlist(city)}>
          Import a list…
        </Button>
        <span className="grow" />
        {count > 0 && (
          <IconButton compact label="Clear the shortlist" icon={Trash2} onPress={clear} />
        )}
      </div>
    </Section>
  );
});
