// Who lives in a catchment, beside the whole town.
import type { ColumnKind, Residents, ResidentsColumn } from '../city/types';
import { type IndexedCity, toTicks } from '../lookups/indexed-city';
import { streetsOf } from '../lookups/on-streets';
import { distancesWithin } from '../network/paths';
import type { Position } from '../network/types';
import { columnsOf, type ColumnSum, perPerson, sumColumn } from '../residents/columns';

export interface ProfileColumn {
  /** As the residents' file spells it. */
  name: string;
  kind: ColumnKind;
  /** A count's sum, or a mean weighted by people. Null where it is known for nobody here. */
  here: number | null;
  town: number;
  /** Here against the town, with counts taken for each person. Null where that means nothing. */
  ratio: number | null;
  /** How far it is from the town's figure, in standard deviations of the town's people. */
  contrast: number;
}

export interface Profile {
  people: number;
  townPeople: number;
  /** In the file's order, but that the people's own column comes first. */
  columns: ProfileColumn[];
}

interface TownFigure {
  sum: ColumnSum;
  deviation: number;
}

/** A review asks for the profile of every store, and the town's figures are the same each time. */
const townFigures = new WeakMap<Float32Array, TownFigure>();

function townFigureOf(residents: Residents, column: ResidentsColumn): TownFigure {
  const { kind, values, known } = column;
  if (townFigures.has(values)) return townFigures.get(values)!;
  const sum = sumColumn(residents, column);
  const mean = perPerson(sum) ?? 0;
  const squares = residents.people.reduce((all, people, at) => {
    const weight = people * (known?.[at] ?? 1);
    if (weight === 0) return all;
    return all + weight * ((kind === 'count' ? values[at] / weight : values[at]) - mean) ** 2;
  }, 0);
  const figure = { sum, deviation: Math.sqrt(squares / sum.people) };
  townFigures.set(values, figure);
  return figure;
}

function compare(residents: Residents, column: ResidentsColumn, points: number[]): ProfileColumn {
  const { name, kind } = column;
  const { sum: town, deviation } = townFigureOf(residents, column);
  const sum = sumColumn(residents, column, points);
  const [each, usual] = [perPerson(sum), perPerson(town) ?? 0];
  const isUnknown =
    sum.amount === 0 && sum.people === 0 && points.some((at) => residents.people[at] > 0);
  return {
    name,
    kind,
    here: kind === 'mean' ? each : isUnknown ? null : sum.amount,
    town: kind === 'mean' ? usual : town.amount,
    ratio: each !== null && each >= 0 && usual > 0 ? each / usual : null,
    // A column that is the same everywhere deviates only by rounding.
    contrast:
      each !== null && deviation > 1e-5 * Math.abs(usual) ? Math.abs(each - usual) / deviation : 0,
  };
}

/** Of the residents within `limit` of any of the positions, or with no limit of all of them. */
export function profileAround(
  city: IndexedCity,
  positions: Position[],
  limit: number | undefined,
): Profile | null {
  // Where there is no file of residents, asking for them would start an estimate.
  if (!streetsOf(city).residents?.columns?.length) return null;
  const residents = city.inhabitants();
  let points = [...residents.people.keys()];
  if (limit !== undefined) {
    const radius = toTicks(city, limit);
    const ticks = distancesWithin(city.graph(), positions, radius, residents);
    points = points.filter((at) => ticks[at] <= radius);
  }
  const columns = columnsOf(residents).map((column) => compare(residents, column, points));
  return { people: columns[0].here!, townPeople: columns[0].town, columns };
}
