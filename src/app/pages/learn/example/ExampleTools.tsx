import { BookOpen, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  EDGE_LENGTHS,
  type ExamplePlace,
  PAPER_PLACES,
  VERTEX_IDS,
} from '../../../../engine/learn/example';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Flyout } from '../../../shared/ui/Dialog';
import { NumberField } from '../../../shared/ui/fields';
import { useIsPhone } from '../../../shared/ui/useMedia';
import { MOST_INFLUENCE } from '../lesson/placeText';
import { changePlace, useLesson } from '../lesson/store';
import { ERRATA, isAsInPaper } from './errata';

const SPOTS = [
  ...VERTEX_IDS.map((id) => `v${id}`),
  ...EDGE_LENGTHS.map((_, index) => `e${index + 1}`),
].map((value) => ({ value, label: value }));

const lengthOf = (edge: string): number => EDGE_LENGTHS[Number(edge) - 1];

function PlaceFields({ place: { id, influence, at } }: { place: ExamplePlace }): ReactNode {
  const moveTo = (spot: string): void => {
    const name = spot.slice(1);
    changePlace(id, {
      at: spot[0] === 'v' ? { node: name } : { edge: name, offset: lengthOf(name) / 2 },
    });
  };
  return (
    <div className="learn-place-fields">
      <NumberField
        label={`${id} influence`}
        value={influence}
        minValue={-MOST_INFLUENCE}
        maxValue={MOST_INFLUENCE}
        step={1}
        onChange={(value) => changePlace(id, { influence: value ?? influence })}
      />
      <Select
        label={`${id} is at`}
        value={'node' in at ? `v${at.node}` : `e${at.edge}`}
        options={SPOTS}
        onChange={moveTo}
      />
      {'edge' in at && (
        <NumberField
          label={`${id} along it`}
          value={at.offset}
          minValue={0}
          maxValue={lengthOf(at.edge)}
          step={0.1}
          onChange={(offset = at.offset) => changePlace(id, { at: { ...at, offset } })}
        />
      )}
    </div>
  );
}

/** The note on the paper's tables, and changing the example's places. */
export function ExampleTools(): ReactNode {
  const places = useLesson((lesson) => lesson.places);
  const isPhone = useIsPhone();
  return (
    <div className="row">
      <Flyout
        label="Where the paper’s tables are wrong"
        trigger={
          <Button compact icon={BookOpen}>
            Errata
          </Button>
        }
      >
        <strong>Where the paper’s tables are wrong</strong>
        <ul className="learn-errata stack">
          {ERRATA.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        <p className="muted small">
          The example is from appendices A, E and G of Lin, Chen, Chiu, Lee and Wang, ISPRS Int. J.
          Geo-Inf. 2022, 11, 314 (CC BY 4.0).
        </p>
      </Flyout>
      <Flyout
        label="Change the places"
        // Clear of the drawing, which shows each change as it is made.
        placement={isPhone ? 'top end' : 'right top'}
        trigger={
          <Button compact icon={SlidersHorizontal}>
            Change places
          </Button>
        }
      >
        {places.map((place) => (
          <PlaceFields key={place.id} place={place} />
        ))}
        <p className="muted small">
          A positive influence pulls the store closer, and a negative one pushes it away.
        </p>
        <Button
          isDisabled={isAsInPaper(places)}
          onPress={() => useLesson.setState({ places: PAPER_PLACES })}
        >
          Restore the paper’s places
        </Button>
      </Flyout>
    </div>
  );
}
