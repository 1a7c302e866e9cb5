import type { ReactNode } from 'react';
import type { StoreReview } from '../../../../engine/chain/types';
import { FITTING } from '../../../../words/fitting';
import { formatCount } from '../../../../words/grammar';
import { formatGiven } from '../../../../words/review';
import { formatRange, STANDINGS } from '../../../../words/sales';
import { ListRow } from '../../../shared/ui/ListRow';
import { VirtualList } from '../../../shared/ui/VirtualList';
import { chooseStore } from '../../../shared/view/review';

const missOf = ({ sales, forecast }: StoreReview): number =>
  Math.abs(Math.log(sales! / forecast!.middle));

/** The stores that do much better or worse than their site. */
export function Standings({ stores }: { stores: StoreReview[] }): ReactNode {
  const lists = Object.entries(STANDINGS).flatMap(([standing, { lead }]) => {
    const items = stores.filter((store) => store.standing === standing);
    return items.length > 0 ? { lead, items: items.sort((a, b) => missOf(b) - missOf(a)) } : [];
  });
  return (
    <div className="stack">
      {lists.map(({ lead, items }) => (
        <div key={lead}>
          <h3 className="subheading row">
            <span className="grow">{lead}</span>
            {formatCount(items.length)}
          </h3>
          <VirtualList label={lead} items={items} mostRows={2.3}>
            {({ id, name, sales, forecast }) => (
              <ListRow
                title={name}
                detail={FITTING.against(formatGiven(sales!), formatRange(forecast!))}
                onPress={() => chooseStore(id)}
              />
            )}
          </VirtualList>
        </div>
      ))}
      <p className="muted small">{lists.length > 0 ? FITTING.someOutside : FITTING.noneOutside}</p>
    </div>
  );
}
