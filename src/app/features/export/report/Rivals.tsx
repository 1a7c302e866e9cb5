import type { ReactNode } from 'react';
import { formatPeople, peopleLabel } from '../../../../words/people';
import { BY_WAY, TRAVEL_NAMES } from '../../../../words/travel';
import { findStore, placeName } from '../../../shared/city/places';
import { formatCount, plural } from '../../../shared/ui/format';
import { type Content, wordsFor } from './content';
import { Figures } from './Figures';
import { StoreName } from './StoreName';

const MOST_ROWS = 5;

function Store({
  content,
  id,
  isOurs,
}: {
  content: Content;
  id: string;
  isOurs?: boolean;
}): ReactNode {
  const name = placeName(findStore(content.city, content.scenario, id)!);
  return <StoreName content={content} store={{ id, name }} isOurs={isOurs} />;
}

function Nearest({ content }: { content: Content }): ReactNode {
  const { rivals, solution, scenario } = content;
  const { distance, setting } = wordsFor(content);
  if (rivals.length === 0) return null;
  const rows = rivals.slice(0, MOST_ROWS).map((rival) => ({
    label: <Store content={content} id={rival.id} />,
    figure: distance(rival.distance) + (solution.together ? ` to store ${rival.rank}` : ''),
  }));
  const { reach, travel } = scenario;
  const near = rivals.filter((rival) => rival.distance <= (reach ?? 0)).length;
  return (
    <section>
      <Figures title="The nearest rivals" unit={TRAVEL_NAMES[travel]} rows={rows} />
      {reach !== undefined && (
        <p className="note">
          Of {plural(rivals.length, 'rival')}, {near > 0 ? formatCount(near) : 'none'}{' '}
          {near > 1 ? 'are' : 'is'} within {setting(reach)} {BY_WAY[travel]}.
        </p>
      )}
    </section>
  );
}

function Losses({ content }: { content: Content }): ReactNode {
  if (!content.effects?.outcome.losses.length) return null;
  const { demand, outcome } = content.effects;
  const rows = outcome.losses.slice(0, MOST_ROWS).map(({ id, ours, people }) => ({
    label: <Store content={content} id={id} isOurs={ours} />,
    figure: `−${formatPeople(demand, people)}`,
  }));
  const more = outcome.losses.length - rows.length;
  return (
    <section>
      <Figures title="Who loses customers" unit={peopleLabel(demand)} rows={rows} />
      {more > 0 && <p className="note">And {plural(more, 'more store')}.</p>}
    </section>
  );
}

export function Rivals({ content }: { content: Content }): ReactNode {
  return (
    <div className="columns">
      <Nearest content={content} />
      <Losses content={content} />
    </div>
  );
}
