import { EDGE_LENGTHS, type ExamplePlace, PAPER_PLACES } from '../../../../engine/learn/example';

export const MOST_INFLUENCE = 9999;

const PLACE = /^(-?\d+)@(?:v([1-9])|e([1-9]\d?):(\d+(?:\.\d+)?))$/;

/** "170@v2,240@e4:1.5,-100@v7": the influence and position of p1, p2 and p3. */
export const writePlaces = (places: ExamplePlace[]): string =>
  places
    .map(
      ({ influence, at }) =>
        `${influence}@${'node' in at ? `v${at.node}` : `e${at.edge}:${at.offset}`}`,
    )
    .join();

export function readPlaces(text: string): ExamplePlace[] | undefined {
  const parts = text.split(',');
  if (parts.length !== PAPER_PLACES.length) return undefined;
  const places = PAPER_PLACES.flatMap(({ id }, index): ExamplePlace[] => {
    const [, influence, node, edge, offset] = PLACE.exec(parts[index]) ?? [];
    const onRoads = node || Number(offset) <= EDGE_LENGTHS[Number(edge) - 1];
    if (!onRoads || Math.abs(Number(influence)) > MOST_INFLUENCE) return [];
    const at = node ? { node } : { edge, offset: Number(offset) };
    return [{ id, influence: Number(influence), at }];
  });
  return places.length === parts.length ? places : undefined;
}
