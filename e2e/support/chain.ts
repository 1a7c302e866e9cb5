import { addPlaces } from '../../src/engine/city/build';
import { Snapper } from '../../src/engine/network/snap';
import { Planner } from '../../src/engine/plan/planner';
import { parseScenario } from '../../src/engine/scenario/scenario';
import { gridTown } from './towns';

const SIDE = 20;
const at = (avenue: number, street: number) => ({ x: avenue / 1000, y: street / 1000 });

const STORES = Array.from({ length: 12 }, (_, index) => ({
  id: `store-${index + 1}`,
  name: `Store ${index + 1}`,
  category: 'Bakery',
  at: at(2 + 5 * (index % 4), 3 + 6 * Math.floor(index / 4)),
}));
const RIVAL = { id: 'crust', name: 'Crust', category: 'Bakery', at: at(15, 12) };

/** Twelve bakeries and a rival. Few people live in the south-west, and many in the north-east. */
export function chainTown() {
  const { city } = addPlaces(gridTown('Gridton', SIDE), [...STORES, RIVAL]);
  const corners = Array.from({ length: SIDE * SIDE }, (_, node) => [
    node % SIDE,
    Math.floor(node / SIDE),
  ]);
  const snapper = new Snapper(city.network);
  const homes = corners.map(([avenue, street]) => snapper.snap(at(avenue, street))!);
  const residents = {
    edge: Int32Array.from(homes, ({ edge }) => edge),
    offset: Int32Array.from(homes, ({ offset }) => offset),
    people: Float32Array.from(corners, ([avenue, street]) => 5 * 1.2 ** avenue * 1.1 ** street),
    estimated: false,
    columns: [
      { name: 'Children', kind: 'count' as const, values: Float32Array.from(corners, () => 2) },
    ],
  };
  return { ...city, residents };
}

export const CHAIN = {
  version: 3,
  name: 'Bakeries',
  trade: 'Bakery',
  goal: 'market',
  residents: 1,
  half: 300,
  reach: 1200,
  mine: STORES.map(({ id }) => ({ id })),
};

/** The same chain with simulated sales: 100 for each customer, give or take a tenth. Store 1 sells three times that. */
export function chainWithSales() {
  const planner = new Planner(chainTown());
  const { stores } = planner.review(planner.resolve(parseScenario(CHAIN)));
  const mine = CHAIN.mine.map(({ id }, index) => {
    const luck = index === 0 ? 3 : 1 + 0.1 * Math.sin(index);
    return { id, sales: Math.round(100 * stores[index].customers * luck) };
  });
  return { ...CHAIN, mine };
}
