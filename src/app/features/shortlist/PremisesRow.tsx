import { Trash2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import type { Demand } from '../../../engine/problem/demand';
import { isMarkedInterpolated } from '../../../words/addresses';
import { formatPeople } from '../../../words/people';
import { describeBreach, describePassedOver } from '../../../words/rules';
import { say } from '../../../words/say';
import { useDistance } from '../../shared/city/useCity';
import { type Entry, lookOf, nameOf, standingOf } from '../../shared/findings/premises/entries';
import { formatRent, RENT_FORMAT } from '../../shared/scenario/describeRules';
import { useFormatter } from '../../shared/state/formatter';
import { IconButton } from '../../shared/ui/Button';
import { Callout } from '../../shared/ui/feedback';
import { NumberField, TextField } from '../../shared/ui/fields';
import { ListRow } from '../../shared/ui/ListRow';
import { revealPoint } from '../../shared/view/planView';
import { editPremises, pointAt, removePremises, useAttention } from './actions';

const PremisesSales = lazy(() => import('./chain/PremisesSales'));

function Editor({ entry }: { entry: Entry }): ReactNode {
  const { id, name, rent, problem, brokenRules, unmetDefaults } = entry;
  const formatter = useFormatter();
  const editor = useRef<HTMLDivElement>(null);
  useEffect(() => {
    editor.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, []);
  const remove = (): void => {
    // The focus would be lost with the row.
    editor.current?.closest('.section')?.querySelector('button')?.focus({ preventScroll: true });
    removePremises(id);
  };
  return (
    <div ref={editor} className="premises-editor stack">
      <div className="row">
        <TextField
          className="grow"
          label="Name"
          placeholder={nameOf(entry)}
          value={name}
          onChange={(typed) => editPremises(id, { name: typed }, 'name')}
        />
        <NumberField
          className="premises-rent"
          label="Rent"
          minValue={0}
          maxValue={1e15}
          formatOptions={RENT_FORMAT}
          // Premises that were just pinned need only this.
          autoFocus={name === '' && rent === undefined}
          value={rent}
          onChange={(typed) => editPremises(id, { rent: typed })}
        />
        <IconButton label={`Remove ${nameOf(entry)}`} icon={Trash2} onPress={remove} />
      </div>
      {problem && <Callout tone="warning">{say(problem, formatter)}</Callout>}
      {brokenRules.length > 0 && (
        <Callout tone="warning">{describeBreach(brokenRules, formatter)}</Callout>
      )}
      {unmetDefaults.length > 0 && (
        <p className="muted small">{describePassedOver(unmetDefaults, formatter)}</p>
      )}
    </div>
  );
}

export function PremisesRow({ entry, demand }: { entry: Entry; demand?: Demand }): ReactNode {
  const { id, rent, letter, onSkyline } = entry;
  const chosen = useAttention((attention) => attention.chosen === id);
  const pointed = useAttention((attention) => attention.pointed === id);
  const distance = useDistance();
  const gain = entry.spot?.gain ?? null;
  const facts = [
    // The end of a long name is cut off.
    isMarkedInterpolated(entry.name) && 'Interpolated',
    rent === undefined ? 'No rent given' : `Rent ${formatRent(rent)}`,
    onSkyline && 'Best value',
    demand && gain !== null && `Gains ${formatPeople(demand, gain / demand.each)}`,
  ];
  return (
    <li className={pointed ? 'premises lit' : 'premises'}>
      <ListRow
        title={nameOf(entry)}
        detail={facts.filter(Boolean).join(' · ')}
        icon={<span className={`letter ${lookOf(entry)}`}>{letter}</span>}
        current={chosen}
        onAttention={(attended) => pointAt(attended ? id : null)}
        onPress={() => {
          useAttention.setState({ chosen: chosen ? null : id });
          if (!entry.problem) revealPoint(entry);
        }}
      >
        <span className="number small">{standingOf(entry, distance)}</span>
      </ListRow>
      {entry.forecast && (
        <Suspense>
          <PremisesSales entry={entry} />
        </Suspense>
      )}
      {chosen && <Editor entry={entry} />}
    </li>
  );
}
