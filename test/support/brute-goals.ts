// The three goals as their definitions state them. Shares no code with the engine.
import { bruteForce } from './brute-force';

export function bruteGoals(given) {
  const brute = bruteForce(given);
  const { places, scenario, people } = given;
  const { goal, reach = Infinity, half, elsewhere } = scenario;
  const ours = scenario.mine.map(({ id }) => id);
  const own = new Map([
    ...scenario.positive.map(({ id, influence }) => [id, influence]),
    ...scenario.negative.map(({ id, influence }) => [id, -influence]),
  ]);
  const ofCategory = (id) =>
    goal === 'score'
      ? (scenario.categories.find((tag) => tag.category === places[id].category)?.influence ?? 0)
      : 0;
  const others = Object.keys(places).filter((id) => !ours.includes(id));
  const sizes = [...scenario.mine, ...scenario.negative.filter(({ id }) => !ours.includes(id))]
    .flatMap((store) => store.size || [])
    .sort((a, b) => a - b);
  const middle = (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2;
  const usual = scenario.usualSize ?? (middle || 1);
  const pullOf = ({ size = usual, format } = {}) =>
    size &&
    (size / usual) ** scenario.sizeEffect *
      (scenario.formats.find((each) => each.format === format)?.pull ?? 1);
  const pullIn = (list, id) => pullOf(list.find((tag) => tag.id === id));
  const newPull = pullOf(scenario);
  const mine = ours.map((id) => ({ ...places[id], id, pull: pullIn(scenario.mine, id) }));
  const rivals = others
    .filter((id) => own.get(id) < 0 || places[id].category === scenario.trade)
    .map((id) => ({ ...places[id], id, pull: pullIn(scenario.negative, id) }));
  // Nobody spends the day at a bus stop.
  const visited = others.filter(
    (id) => places[id].category !== 'Stop' && !rivals.some((rival) => rival.id === id),
  );
  const away = goal === 'market' && visited.length > 0 ? scenario.visitors : 0;
  const demand = people.reduce((sum, point) => sum + point.people * scenario.residents, 0);
  const weighed = [
    ...others.map((id) => ({ ...places[id], weight: own.get(id) ?? ofCategory(id) })),
    ...people.map((point) => ({
      ...point,
      weight: point.people * scenario.residents * (1 - away),
    })),
    ...visited.map((id) => ({ ...places[id], weight: (demand * away) / visited.length })),
  ];

  const nearest = (point, stores) =>
    Math.min(...stores.map((store) => brute.distance(point, store)));
  const pullOn = (point, stores) =>
    stores.reduce((sum, store) => {
      const far = brute.distance(point, store);
      return far <= reach ? sum + (store.pull ?? newPull) * 2 ** (-far / half) : sum;
    }, 0);
  const shareOf = (point, stores) => {
    const pull = pullOn(point, stores);
    return pull && pull / (pull + pullOn(point, rivals) + elsewhere);
  };
  const without = (closed) => mine.filter(({ id }) => !closed.includes(id));
  function term(point, stores, open) {
    const { weight } = point;
    if (weight < 0 && goal !== 'score') return 0;
    if (weight < 0)
      return stores.reduce(
        (sum, store) => sum + weight * Math.min(reach, brute.distance(point, store)),
        0,
      );
    if (goal === 'score') return weight * Math.min(reach, nearest(point, [...open, ...stores]));
    if (goal === 'market')
      return -weight * (shareOf(point, [...open, ...stores]) - shareOf(point, mine));
    const served = (ours) => Number(nearest(point, [...ours, ...rivals]) <= reach);
    return -weight * (served([...open, ...stores]) - served(mine));
  }

  /** The score of new stores that stand on one connected part, once those of ours with these ids have closed. */
  const score = (stores, closed = []) =>
    weighed.reduce(
      (sum, point) =>
        brute.distance(point, stores[0] ?? mine[0]) < Infinity
          ? sum + term(point, stores, without(closed))
          : sum,
      0,
    );
  /** Under `market`: the customers of each of our stores and rivals, by its id. */
  const customers = (stores, closed = [], among = weighed) =>
    new Map(
      [...without(closed), ...rivals].map((store) => [
        store.id,
        among.reduce((sum, point) => {
          const all = pullOn(point, [...without(closed), ...rivals, ...stores]) + elsewhere;
          return sum + (Math.max(0, point.weight) * pullOn(point, [store])) / (all || 1);
        }, 0),
      ]),
    );
  return { ...brute, score, customers, weighed };
}
