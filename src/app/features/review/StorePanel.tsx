import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Review, StoreReview } from '../../../engine/chain/types';
import { formatPeople, peopleLabel } from '../../../words/people';
import { formatPeopleRange, STORE_WORDS } from '../../../words/review';
import { FLAWS, STANDINGS } from '../../../words/sales';
import { withMode } from '../../../words/travel';
import { streetOf } from '../../shared/city/places';
import { useCity, useDistance } from '../../shared/city/useCity';
import { ProfileTable } from '../../shared/findings/ProfileTable';
import { TagIcon } from '../../shared/places/TagIcon';
import { useScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { NumberField } from '../../shared/ui/fields';
import { ListRow } from '../../shared/ui/ListRow';
import { Section } from '../../shared/ui/Section';
import { useIsPhone } from '../../shared/ui/useMedia';
import { useReturnFocus } from '../../shared/ui/useReturnFocus';
import { VirtualList } from '../../shared/ui/VirtualList';
import { openCard } from '../../shared/view/planView';
import { chooseStore, useReviewView } from '../../shared/view/review';
import { editStore } from './editStore';
import { useAbout } from './useAbout';
import { StoreWhatIf } from './what-if/StoreWhatIf';

interface Props {
  review: Review;
  store: StoreReview;
}

function Figures({ review: { demand }, store }: Props): ReactNode {
  const { customers, radius, share, ifClosed, ifClosedRange } = store;
  const { travel } = useScenario();
  const distance = useDistance();
  const range = ifClosedRange && formatPeopleRange(demand, ifClosedRange);
  return (
    <p>
      <strong>{STORE_WORDS.draws(demand, customers)}</strong>{' '}
      {customers > 0 && STORE_WORDS.area(withMode(distance(radius), travel), share)}{' '}
      {ifClosed !== null && STORE_WORDS.ifClosed(demand, ifClosed)}{' '}
      {range && range !== formatPeople(demand, ifClosed!) && STORE_WORDS.ifClosedRange(range)}
    </p>
  );
}

function ItsSales({ store }: Pick<Props, 'store'>): ReactNode {
  const { id, sales, forecast, assumedSales, standing, flaw } = store;
  const { salesPeriod, mine } = useScenario();
  const months = mine.find((each) => each.id === id)?.months;
  const note = standing ? STANDINGS[standing] : flaw && flaw !== 'missing' && FLAWS[flaw];
  if (sales === null && !forecast && assumedSales === null && !note) return null;
  return (
    <p>
      {sales !== null && (months ?? 12) >= 12 && STORE_WORDS.sells(sales, salesPeriod)}{' '}
      {forecast && STORE_WORDS.forecast(forecast, salesPeriod)}{' '}
      {assumedSales !== null && STORE_WORDS.assumed(assumedSales, salesPeriod)}{' '}
      {note && <span className="badge">{note.label}</span>}
    </p>
  );
}

function Sharing({ review: { demand, stores }, store }: Props): ReactNode {
  const city = useCity();
  const area = useAbout('tradeArea', [store.id]);
  if (!area || store.customers === 0) return null;
  const byId = new Map(stores.map((each) => [each.id, each]));
  const none = formatPeople(demand, 0);
  const shared = area.sharesWith.filter(
    ({ id, people }) => byId.has(id) && formatPeople(demand, people) !== none,
  );
  return (
    <Section title={STORE_WORDS.shares}>
      <p className="row small">
        <span className="grow">{STORE_WORDS.toNone}</span>
        <span className="number">{formatPeople(demand, area.toNone)}</span>
      </p>
      {shared.length > 0 && (
        <VirtualList
          label={`${STORE_WORDS.shares}: ${peopleLabel(demand)}`}
          items={shared}
          mostRows={4.5}
        >
          {({ id, people }) => (
            <ListRow
              title={byId.get(id)!.name}
              detail={streetOf(city, id) ?? undefined}
              icon={<TagIcon tag={byId.get(id)!.ours ? 'mine' : 'negative'} />}
              onPress={() => chooseStore(id)}
            >
              <span className="number small">{formatPeople(demand, people)}</span>
            </ListRow>
          )}
        </VirtualList>
      )}
    </Section>
  );
}

function Residents({ store: { position, radius } }: Pick<Props, 'store'>): ReactNode {
  const profile = useAbout('profile', radius > 0 ? [[position], radius] : null);
  return (
    profile && (
      <Section title={STORE_WORDS.residents}>
        <ProfileTable profile={profile} />
      </Section>
    )
  );
}

export function StorePanel({ review, store }: Props): ReactNode {
  const { id, name, ours, sales } = store;
  const street = streetOf(useCity(), id);
  const { mine, salesPeriod } = useScenario();
  const months = mine.find((each) => each.id === id)?.months;
  const isYearly = salesPeriod === 'year';
  const panel = useRef<HTMLElement>(null);
  const coversTable = useIsPhone();
  useReturnFocus();
  useEffect(() => {
    if (coversTable || document.activeElement === document.body)
      panel.current?.focus({ preventScroll: true });
  }, [coversTable]);
  return (
    <section
      ref={panel}
      className="panel store-panel"
      aria-label={STORE_WORDS.panel(name)}
      tabIndex={-1}
    >
      <div className="store-top stack">
        <div className="row">
          <TagIcon tag={ours ? 'mine' : 'negative'} />
          <div className="grow">
            <h2>{name}</h2>
            <p className="muted small">
              {[street, STORE_WORDS.kind[ours ? 'ours' : 'rival']].filter(Boolean).join(' · ')}
            </p>
          </div>
          <IconButton
            label={STORE_WORDS.close}
            icon={X}
            onPress={() => useReviewView.setState({ storeId: null })}
          />
        </div>
        <Figures review={review} store={store} />
        <ItsSales store={store} />
      </div>
      <StoreWhatIf review={review} store={store} />
      <Sharing review={review} store={store} />
      <Residents store={store} />
      <div className="section stack">
        {sales !== null && (isYearly || months !== undefined) && (
          <NumberField
            label={STORE_WORDS.months}
            hint={STORE_WORDS.monthsHint}
            placeholder="12"
            minValue={0}
            maxValue={Math.max(12, months ?? 0)}
            value={months}
            onChange={(typed) => editStore(store, { months: typed })}
          />
        )}
        <Button compact onPress={() => openCard(store)}>
          {STORE_WORDS.card}
        </Button>
      </div>
    </section>
  );
}
