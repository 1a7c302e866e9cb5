import type { ReactNode } from 'react';
import { useDistance } from '../../shared/city/useCity';
import { type Entry, lookOf, nameOf, standingOf } from '../../shared/findings/premises/entries';
import { useMap } from '../../shared/map/context';
import { LetterRoom } from '../../shared/map/layers/LetterRoom';
import { MapMarker } from '../../shared/map/MapMarker';
import { formatRent } from '../../shared/scenario/describeRules';
import { useScenarioField } from '../../shared/state/workspace';
import { editPremises, pointAt, useAttention } from './actions';
import { useEntries } from './useEntries';

/** A letter is smaller than a pin, so with it on top both show. */
const [ABOVE_PINS, ABOVE_LETTERS] = [100, 140];

interface Props {
  /** Called when a marker is chosen, so that the page can bring the shortlist into view. */
  onChoose: () => void;
}

function PremisesMarker({ entry, onChoose }: Props & { entry: Entry }): ReactNode {
  const { id, rent } = entry;
  const chosen = useAttention((attention) => attention.chosen === id);
  const pointed = useAttention((attention) => attention.pointed === id);
  const distance = useDistance();
  const facts = [rent !== undefined && `Rent ${formatRent(rent)}`, standingOf(entry, distance)];
  return (
    <MapMarker
      // Only the chosen one can be dragged, so that panning never moves premises by accident.
      key={String(chosen)}
      at={entry}
      height={chosen || pointed ? ABOVE_LETTERS : ABOVE_PINS}
      onDrag={chosen ? (to) => editPremises(id, to, 'drag') : undefined}
    >
      <span
        className={`letter on-map ${lookOf(entry)} ${chosen || pointed ? 'lit' : ''}`}
        role="img"
        aria-label={`Premises ${entry.letter}: ${nameOf(entry)}`}
        onPointerEnter={() => pointAt(id)}
        onPointerLeave={() => pointAt(null)}
        onClickCapture={(event) => {
          // The map would open the card of a place under it.
          event.stopPropagation();
          useAttention.setState({ chosen: id });
          onChoose();
        }}
      >
        {entry.letter}
      </span>
      {pointed && (
        <div className="place-tip card small" aria-hidden>
          <strong>{nameOf(entry)}</strong>
          <div className="muted">{facts.filter(Boolean).join(' · ')}</div>
        </div>
      )}
    </MapMarker>
  );
}

export function ShortlistLayers({ onChoose }: Props): ReactNode {
  const { projection } = useMap();
  const shortlist = useScenarioField('shortlist');
  // A scenario file may hold any number, and a marker throws beyond the poles.
  const entries = useEntries().entries.filter(
    ({ x, y }) => Math.abs(projection.toMap(x, y)[1]) <= 90,
  );
  return (
    <>
      <LetterRoom premises={shortlist} />
      {entries.map((entry) => (
        <PremisesMarker key={entry.letter} entry={entry} onChoose={onChoose} />
      ))}
    </>
  );
}
