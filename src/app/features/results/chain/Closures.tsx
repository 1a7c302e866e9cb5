import '../../../shared/chain/marks.css';
import { LocateFixed, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { cheaperToClose } from '../../../../engine/chain/cheaper';
import { withFacts } from '../../../../engine/scenario/tags';
import type { Closing, Solution } from '../../../../engine/solution/types';
import { CLOSURE_WORDS } from '../../../../words/closures';
import { describeOutcome, peopleLabel } from '../../../../words/people';
import { CELLS, CLOSURES, WHAT_IF } from '../../../../words/review';
import { ShiftList } from '../../../shared/chain/ShiftList';
import { useClosingShifts, useReview } from '../../../shared/chain/useChain';
import { useCity, useDistance } from '../../../shared/city/useCity';
import { nameStore, tellingStreet } from '../../../shared/findings/nameStore';
import { useAnswer } from '../../../shared/solver/queries';
import { offerUndo } from '../../../shared/state/offerUndo';
import { editScenario, useScenario } from '../../../shared/state/workspace';
import { Button, IconButton } from '../../../shared/ui/Button';
import { Callout } from '../../../shared/ui/feedback';
import { ListRow } from '../../../shared/ui/ListRow';
import { Section } from '../../../shared/ui/Section';
import { revealPoint, showPoints } from '../../../shared/view/planView';

function keepStore({ id, name }: Closing['stores'][number]): void {
  editScenario(({ mine }) => ({ mine: withFacts(mine, id, { keep: true }) }));
  offerUndo(CLOSURES.kept(name));
}

function ToClose({ solution: { closing, sites } }: { solution: Solution }): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const review = useReview(scenario.mine.some(({ sales }) => sales !== undefined)).data;
  const detailOf = ({ id, name }: Closing['stores'][number]): string => {
    const { sales, months = 12 } = scenario.mine.find((store) => store.id === id) ?? {};
    const sells =
      sales !== undefined && months >= 12 && CLOSURES.sells(sales, scenario.salesPeriod);
    return [sells, tellingStreet(city, { id, name })].filter(Boolean).join(' · ');
  };
  const { stores } = closing!;
  const staying = [...scenario.mine.filter(({ keep }) => keep), ...scenario.changes];
  const [chosen, kept] = [stores, staying].map((list) => list.map(({ id }) => id));
  const cheaper = cheaperToClose(review?.stores ?? [], chosen, kept);
  return (
    <div className="closures" role="group" aria-label={CLOSURES.heading(stores.length)}>
      <div className="best-site row">
        <h2 className="grow">{CLOSURES.heading(stores.length)}</h2>
        <IconButton
          compact
          label={CLOSURES.show}
          icon={LocateFixed}
          onPress={() => showPoints([...stores, ...sites])}
        />
      </div>
      <ul className="rows">
        {stores.map((store, at) => (
          // The button keeps the focus when another store takes its row.
          <li key={at}>
            <ListRow
              title={store.name}
              detail={detailOf(store)}
              icon={
                <span className="store-mark closing">
                  <X />
                </span>
              }
              onPress={() => revealPoint(store)}
            >
              <Button compact aria-label={CELLS.keep(store.name)} onPress={() => keepStore(store)}>
                {CLOSURES.keep}
              </Button>
            </ListRow>
            {review?.stores.find(({ id }) => id === store.id)?.standing === 'better' && (
              <Callout tone="warning">{CLOSURES.sellsMore}</Callout>
            )}
          </li>
        ))}
      </ul>
      <p className="muted small">{CLOSURE_WORDS.limits}</p>
      {cheaper.length > 0 && (
        <Callout>{CLOSURES.cheaper(cheaper.map((store) => nameStore(city, store)))}</Callout>
      )}
    </div>
  );
}

/** With a new store, the answer's own headline says this. */
function Loss({ solution }: { solution: Solution }): ReactNode {
  const scenario = useScenario();
  const distance = useDistance();
  const { data: outcome, isPlaceholderData } = useAnswer('outcome', [[]]);
  const sentence = outcome && describeOutcome(scenario, solution, outcome, distance);
  return (
    sentence && (
      <p className="headline" aria-busy={isPlaceholderData}>
        {sentence}
      </p>
    )
  );
}

function WhoShifts({ solution: { demand } }: { solution: Solution }): ReactNode {
  const { data: shifts, isPlaceholderData } = useClosingShifts();
  return (
    shifts && (
      <Section title={WHAT_IF.shifts} summary={peopleLabel(demand)}>
        <div aria-busy={isPlaceholderData}>
          <ShiftList demand={demand} shifts={shifts} mostRows={6.5} />
        </div>
      </Section>
    )
  );
}

const PARTS = { stores: ToClose, loss: Loss, shifts: WhoShifts };

export interface ClosuresProps {
  solution: Solution;
  part: keyof typeof PARTS;
}

export default function Closures({ solution, part }: ClosuresProps): ReactNode {
  const Part = PARTS[part];
  return <Part solution={solution} />;
}
